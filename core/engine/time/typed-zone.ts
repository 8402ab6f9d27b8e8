import { dateFormatter } from '../calendar/intl.js';
import { memoize } from '../memoize.js';
import { EDGE, escaped, patternOf } from '../text/wording.js';

/** A winter and a summer, in either hemisphere. */
const SEASONS = ['2026-01-15', '2026-07-15'];

const namesAt = (instant: number, locale: string, timeZone: string | undefined) =>
  (['long', 'short'] as const).flatMap((timeZoneName) =>
    dateFormatter(locale, { timeZone, timeZoneName, hour: 'numeric' })
      .formatToParts(new Date(instant))
      .flatMap(({ type, value }) => (type === 'timeZoneName' ? value : [])),
  );

const sourceOfNames = /* @__PURE__ */ memoize((locale: string, timeZone: string | undefined) => {
  const names = SEASONS.flatMap((day) => namesAt(+new Date(day), locale, timeZone));
  const longestFirst = names.sort((a, b) => b.length - a.length).map(escaped);
  return `[([]?${EDGE}(?:${longestFirst.join('|')})${EDGE}(?![+−-]\\d\\d?(?::?\\d\\d)?(?![\\d.:]))[)\\]]?`;
});

/** A text without the names that `Intl` prints for a zone, by default the system's. */
export const withoutZone = (text: string, locale: string, timeZone?: string): string =>
  text.replace(patternOf(sourceOfNames(locale, timeZone)), ' ');

/** Whether a text has a name that a zone has at an instant. */
export const hasZoneName = (text: string, instant: number, locale: string, timeZone?: string) =>
  namesAt(instant, locale, timeZone).some((name) => text.search(patternOf(escaped(name))) >= 0);
