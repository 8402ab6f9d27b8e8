import { printDay } from '../calendar/intl.js';
import { daysBetween, type IsoDay } from '../calendar/iso-day.js';
import { findFields } from './find-fields.js';
import { fold, shapeOf } from './fold.js';
import { customLayout, type Field, layoutOf, typedLayout } from './layout.js';
import { likelyFormats } from './likely-formats.js';
import { resolveFields, type UnitReading } from './resolve-fields.js';
import { localeOf, refuse, type TextFailure, type TextOptions, todayOf } from './text-options.js';
import { STYLES } from './vocabulary.js';
import { isCalendarYear } from './years.js';

/** The longest text that is read as one date. */
export const MAX_DATE_LENGTH = 120;

const ISO = /^(\d{4})-(\d\d?)(?:-(\d\d?))?$/;
/** Read in a local order, these digits would give a year before 1300. */
const BASIC_ISO = /^((?:19|20)\d\d)(0[1-9]|1[0-2])(\d\d)$/;
/** A pasted time of day, with its zone. The day stands as written, so it is dropped. */
const TIME =
  /(^|(?<=\d)t|\s(at )?)\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[ap]\.? ?m\.?)? ?(z|gmt|utc)?([+-]\d\d(:?\d\d)?)?( \(\D*\))?(?=\s|$)/;

/** Reads a day, month or year. A missing year is that of `near`. */
export function readUnit(
  typed: string,
  unit: Field,
  options: TextOptions,
  near = todayOf(options),
): UnitReading | TextFailure {
  if (typed.length > MAX_DATE_LENGTH) return refuse(options, 'textTooLong');
  const readings = likelyFormats(typed, unit, options).map((as) => readAs(typed, unit, as, near));
  return readings.find(({ ok }) => ok) ?? readings[0];
}

function readAs(
  typed: string,
  unit: Field,
  options: TextOptions,
  near: IsoDay,
): UnitReading | TextFailure {
  const folded = fold(typed);
  // The Japanese write the first year of an era as a word.
  const text = (TIME.test(folded) ? folded.replace(TIME, '') : typed).replace('元年', '1年');
  const plain = fold(text);
  const read = (candidate: string, order?: Field[], as = options) =>
    resolveFields(findFields(candidate, unit, as, order), text, unit, as, near);
  const { tag } = localeOf(options);
  const { order, sample, shape } = typedLayout(options, unit);
  const custom = customLayout(options, unit);
  const typedShape = shapeOf(plain);
  // A locale's styles can differ in order, so text that is shaped like some of them follows those.
  const styles = custom || unit !== 'day' ? [] : STYLES.map((style) => layoutOf(tag, style));
  const orders = styles.filter((style) => style.shape === typedShape).map((style) => style.order);

  const ownForm =
    custom && (shape === typedShape || (typedShape === '4' && sample.length === order.length));
  const iso = !ownForm && unit !== 'year' && (ISO.exec(plain) ?? BASIC_ISO.exec(plain));
  if (iso && !isCalendarYear(+iso[1], options)) {
    const gregorian = { ...options, calendar: 'gregory' };
    const rivals = orders.filter((each) => each[1] === 'day').map((each) => read(text, each));
    return onlyReading(
      [read(iso.slice(1).join(' '), ['year', 'month', 'day'], gregorian), ...rivals],
      options,
    );
  }
  if (orders.length) {
    return onlyReading(
      orders.map((each) => read(text, each)),
      options,
    );
  }
  if (unit === 'year' || !/^\d{4,8}$/.test(plain)) return read(text);

  // Digits with no separators: two for each field, and what is left for the year.
  const cut = (short?: Field) => {
    let at = 0;
    const year = plain.length - (order.length - 1) * 2 + (short ? 1 : 0);
    const width = (field: Field) => (field === 'year' ? year : field === short ? 1 : 2);
    const pieces = order.map((field) => plain.slice(at, (at += width(field))));
    return read(pieces.join(' '));
  };
  if (plain.length !== 7 || unit !== 'day') return cut();
  // Seven digits lack a leading zero, or are eight with the last one still to come.
  const likely = [cut('month'), cut('day')].filter(
    (result) => result.ok && Math.abs(daysBetween(near, result.date)) < 40_000,
  );
  const result = onlyReading([...likely, cut()], options);
  return result.ok ? { ...result, complete: false } : result;
}

/** The one day that several attempts agree on, or the first attempt's failure. */
function onlyReading(results: (UnitReading | TextFailure)[], options: TextOptions) {
  const [first, ...others] = results.filter((result) => result.ok);
  const second = others.find(({ date }) => date !== first.date);
  if (!second) return first ?? results[0];
  const print = ({ date }: UnitReading) =>
    printDay(date, localeOf(options).tag, { dateStyle: 'long' });
  return refuse(options, 'ambiguousDate', { first: print(first), second: print(second) });
}
