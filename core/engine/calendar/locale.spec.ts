import { localeInfo } from './locale.js';

describe('localeInfo', () => {
  it("gives the locale's week, direction and calendar", () => {
    expect(localeInfo('en-US')).toEqual({
      tag: 'en-US',
      calendar: 'gregory',
      firstDay: 0,
      minimalDays: 1,
      weekend: [6, 0],
      direction: 'ltr',
    });
    expect(localeInfo('de')).toEqual(jasmine.objectContaining({ firstDay: 1, minimalDays: 4 }));
    expect(localeInfo('fa-IR')).toEqual(
      jasmine.objectContaining({ calendar: 'persian', firstDay: 6, direction: 'rtl' }),
    );
    expect(localeInfo('th-TH').calendar).toBe('buddhist');
  });

  it('takes a calendar from the tag or, before that, from its argument', () => {
    expect(localeInfo('en-u-ca-hebrew').calendar).toBe('hebrew');
    expect(localeInfo('en-u-ca-hebrew', 'indian').tag).toBe('en-u-ca-indian');
    expect(localeInfo('en', 'iso8601').calendar).toBe('gregory');
  });

  it('rejects a malformed tag', () => {
    expect(() => localeInfo('en_US')).toThrowError(RangeError);
  });

  it('names a calendar that is unknown or cannot be typed', () => {
    for (const calendar of ['martian', 'chinese', 'dangi']) {
      const message = `Unsupported calendar: ${calendar}`;
      expect(() => localeInfo('en', calendar)).toThrowError(RangeError, message);
      expect(() => localeInfo(`en-u-ca-${calendar}`)).toThrowError(RangeError, message);
    }
  });

  describe('where Intl has no week data', () => {
    const weekIn = (tag: string) => [localeInfo(tag).firstDay, localeInfo(tag).weekend];

    /** The private-use subtag keeps these results out of other specs' cache entries. */
    function weekWithoutData(tag: string) {
      const { Locale } = Intl;
      class Bare extends Locale {}
      Object.defineProperties(Bare.prototype, { weekInfo: {}, getWeekInfo: {} });
      Reflect.set(Intl, 'Locale', Bare);
      try {
        return weekIn(`${tag}-x-bare`);
      } finally {
        Reflect.set(Intl, 'Locale', Locale);
      }
    }

    it('starts the Russian week on Monday', () => {
      expect(weekWithoutData('ru')).toEqual([1, [6, 0]]);
    });

    it('agrees with Intl on each kind of week', () => {
      for (const tag of 'en-US en-GB pt-BR he ar-EG ar-SA fa ps hi dv ja zh en-UG es-419'.split(
        ' ',
      )) {
        expect(weekWithoutData(tag)).withContext(tag).toEqual(weekIn(tag));
      }
    });
  });
});
