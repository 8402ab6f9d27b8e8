import fc from 'fast-check';
import { DEFAULT_LOCALE, DEFAULT_LONG_DATE } from '../calendar/default-locale.js';
import { printNumber } from '../calendar/intl.js';
import { addDays, daysBetween, FIRST_DAY, LAST_DAY } from '../calendar/iso-day.js';
import { localeInfo } from '../calendar/locale.js';
import { formatDateText, formatHint } from './index.js';

/** The same locale under another tag, for which `Intl` is asked. */
const ASKED = `${DEFAULT_LOCALE}-u-ca-gregory`;

describe('The default locale, which is known without Intl,', () => {
  it('has the week and the direction that Intl gives', () => {
    expect(localeInfo(DEFAULT_LOCALE)).toEqual({ ...localeInfo(ASKED), tag: DEFAULT_LOCALE });
  });

  it('has the hint that Intl gives', () => {
    expect(formatHint('single', { locale: DEFAULT_LOCALE })).toBe(
      formatHint('single', { locale: ASKED }),
    );
  });

  it('has the digits that Intl gives', () => {
    expect(printNumber(1234567890, DEFAULT_LOCALE)).toBe(printNumber(1234567890, ASKED));
  });

  for (const [name, own, asked] of [
    ['numeric', undefined, undefined],
    ['long', DEFAULT_LONG_DATE, { dateStyle: 'long' }],
  ] as const) {
    it(`prints any day as Intl does, in the ${name} form`, () => {
      const offsets = fc.integer({ min: 0, max: daysBetween(FIRST_DAY, LAST_DAY) });
      const property = fc.property(offsets, (offset) => {
        const day = addDays(FIRST_DAY, offset);
        expect(formatDateText(day, { locale: DEFAULT_LOCALE, format: own })).toBe(
          formatDateText(day, { locale: ASKED, format: asked }),
        );
      });
      fc.assert(property, { seed: 1, numRuns: 300 });
    });
  }
});
