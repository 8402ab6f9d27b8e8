import { ALL_LOCALES } from '../text/locales.fixture.js';
import { printNumber } from './intl.js';

describe('printNumber', () => {
  it('prints what Intl does, in every locale and with chosen digits', () => {
    const differing = [...ALL_LOCALES, 'ar-EG-u-nu-latn', 'en-u-nu-thai', 'he-u-ca-hebrew'].filter(
      (locale) =>
        [1, 4].some((width) => {
          const intl = new Intl.NumberFormat(locale, {
            useGrouping: false,
            minimumIntegerDigits: width,
          });
          return [-7, 0, 31, 12_026].some(
            (value) => printNumber(value, locale, width) !== intl.format(value),
          );
        }),
    );
    expect(differing).toEqual([]);
  });
});
