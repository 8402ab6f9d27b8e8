import { addDays, FIRST_DAY, LAST_DAY, utcOf } from '../../engine/calendar/iso-day.js';
import { dayNamer, NAME_FORMATS, type NameStyle } from './day-names.js';

const YEAR = Array.from({ length: 366 }, (_, offset) => addDays('2028-01-01', offset));
const DAYS = [...YEAR, FIRST_DAY, '0987-06-05', '1582-10-10', LAST_DAY];

describe('The names in a month of days', () => {
  for (const locale of ['en-US', 'en-GB', 'en-US-u-ca-hebrew']) {
    for (const style of Object.keys(NAME_FORMATS) as NameStyle[]) {
      it(`are those of Intl for ${locale} in the style "${style}"`, () => {
        const intl = new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...NAME_FORMATS[style] });

        expect(DAYS.map(dayNamer(locale, style))).toEqual(
          DAYS.map((day) => intl.format(utcOf(day))),
        );
      });
    }
  }
});
