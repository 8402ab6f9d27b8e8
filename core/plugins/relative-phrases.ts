import { addDays, type DaySpan } from '../engine/calendar/iso-day.js';
import { periodOf } from '../engine/calendar/period.js';
import { parseDateText, readRangeText } from '../engine/text/index.js';
import { readOpenRange } from '../engine/text/open-range.js';
import { localDate } from '../engine/value/date-point.js';
import type { DatepickerHooks, DatepickerValue } from '../state/hooks/datepicker-hooks.js';
import { perPicker } from './per-picker.js';
import { readPhrase } from './read-phrase.js';

/**
 * Reads "tomorrow", "in 3 days" and the like, in the picker's locale. In a range, either end may
 * be a phrase, and a named period such as "last month" is the whole of it.
 */
export function relativePhrases(): DatepickerHooks {
  return perPicker('relativePhrases', ({ context, today }) => {
    /** The day that a phrase leads to, and the period that it names. */
    function read(text: string): (DaySpan & { day: string }) | undefined {
      const phrase = readPhrase(text, context().locale.tag);
      if (!phrase) return undefined;
      const { count, unit, named } = phrase;
      const day =
        unit === 'week'
          ? addDays(today(), count * 7)
          : unit === 'quarter'
            ? context().calendar.add(today(), count * 3, 'month')
            : context().calendar.add(today(), count, unit);
      return { day, ...periodOf(day, named ? unit : 'day', context()) };
    }

    function readRange(text: string): DaySpan | undefined {
      const options = { ...context().text, today: today() };
      const range = readRangeText(
        text,
        (end) => {
          const span = read(end);
          if (span) return { ...span, ok: true, complete: true, isPhrase: true } as const;
          const date = parseDateText(end, options);
          return date.ok ? { ...date, start: date.date, end: date.date, isPhrase: false } : date;
        },
        options,
      );
      if (!range.ok) return undefined;
      // Leave plain dates to the built-in parser, which does not commit half-typed ones.
      const [first, last] = range.ends;
      return (first.isPhrase || last.isPhrase) && first.complete && last.complete
        ? { start: first.start, end: last.end }
        : undefined;
    }

    /** A phrase as the one end of a range, as in "from tomorrow". */
    function readOpen(text: string): DatepickerValue {
      const range = readOpenRange<
        DaySpan & { ok: true; complete: true },
        { ok: false; code: 'none' }
      >(
        text,
        (end) => {
          const span = read(end);
          return span ? { ...span, ok: true, complete: true } : { ok: false, code: 'none' };
        },
        context().text,
      );
      if (!range?.ok) return null;
      return range.open === 'end'
        ? { start: localDate(range.end.start), end: null }
        : { start: null, end: localDate(range.end.end) };
    }

    return {
      parseInput(text, mode) {
        const phrase = read(text);
        if (!mode.endsWith('range')) return phrase ? localDate(phrase.day) : null;
        const span = phrase ?? readRange(text);
        return span ? { start: localDate(span.start), end: localDate(span.end) } : readOpen(text);
      },
    };
  });
}
