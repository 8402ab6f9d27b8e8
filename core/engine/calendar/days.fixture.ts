import fc from 'fast-check';
import { addDays, daysBetween, FIRST_DAY, type IsoDay, LAST_DAY } from './iso-day.js';

/** Every supported calendar that `@internationalized/date` also has. */
export const CALENDARS = [
  'gregory',
  'buddhist',
  'coptic',
  'ethioaa',
  'ethiopic',
  'hebrew',
  'indian',
  'islamic-civil',
  'islamic-tbla',
  'islamic-umalqura',
  'japanese',
  'persian',
  'roc',
];

/** Any day of a span, for property tests. */
export const daysFrom = (start = FIRST_DAY, end = LAST_DAY): fc.Arbitrary<IsoDay> =>
  fc.nat(daysBetween(start, end)).map((days) => addDays(start, days));
