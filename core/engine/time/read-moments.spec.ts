import fc from 'fast-check';
import { HOUR_MS, MINUTE_MS } from './clock-words.js';
import { type Options, setUp } from './time-rules.fixture.js';
import { parseTimeText } from './time-text.js';

const LOCALES =
  'ar ar-EG bg cs cy da de el en-CA en-GB en-US es es-CO eu fa fi fr fr-CA he hi hu id it ja ko nb nl pl pt ru sv th tr uk uz vi zh zh-TW'.split(
    ' ',
  );

function read(text: string, options?: Options) {
  const { read, wall } = setUp(options);
  const reading = read(text, true);
  return reading.ok ? reading.points.map(wall).join(' to ') : reading.code;
}

describe('a range with times', () => {
  const onOneDay: [behaviour: string, text: string, start: string, end: string, locale?: string][] =
    [
      ["gives its start the end's period", 'Mar 4, 2026, 2:00 – 3:00 PM', '14:00', '15:00'],
      ["gives its end the start's period", '2026/3/4 下午2:00至3:00', '14:00', '15:00', 'zh'],
      ['starts before noon if it must', 'Mar 4, 2026 11 – 1 PM', '11:00', '13:00'],
      ['ends after noon if it must', 'Mar 4, 2026 11:00 AM – 1:00', '11:00', '13:00'],
      ['starts at midnight if it must', 'Mar 4, 2026, 12:00 – 3:00 AM', '00:00', '03:00'],
      ['does not take an hour for the year', 'Mar 4, 10 – 11 PM', '22:00', '23:00'],
      ['does not take a time for a date', '4.3.2026 14.05–15.10', '14:05', '15:10', 'fi'],
      ['may have its day last', 'from 2 to 3 pm on March 4', '14:00', '15:00'],
      ["may name the picker's own zone", 'Mar 4, 2026, 2:00 – 3:00 PM EST', '14:00', '15:00'],
    ];
  for (const [behaviour, text, start, end, locale] of onOneDay) {
    it(behaviour, () => {
      expect(read(text, { locale })).toBe(`2026-03-04 ${start} to 2026-03-04 ${end}`);
    });
  }

  it('shares no period between two days', () => {
    expect(read('3/4/2026 2:00 – 3/6/2026 3:00 PM')).toBe('2026-03-04 02:00 to 2026-03-06 15:00');
  });

  it('is refused with the name that its zone has in another season', () => {
    expect(read('Mar 4, 2026, 2:00 – 3:00 PM EDT')).toBe('notADate');
  });

  it('may leave its times out, and share a month', () => {
    expect(read('Apr 9 – 14, 2027')).toBe('2027-04-09 to 2027-04-14');
  });

  it('is read as Intl prints it', () => {
    const styles: Intl.DateTimeFormatOptions[] = [
      { dateStyle: 'short', timeStyle: 'short' },
      { dateStyle: 'medium', timeStyle: 'short', hourCycle: 'h12' },
      { dateStyle: 'long', timeStyle: 'medium' },
      { dateStyle: 'long', timeStyle: 'long' },
    ];
    const minutesOfDay = fc.integer({ min: 0, max: 1439 });
    const ranges = fc.tuple(fc.nat(3000), minutesOfDay, minutesOfDay, fc.constantFrom(0, 0, 40));
    const lost = LOCALES.flatMap((locale, seed) =>
      fc.sample(fc.noBias(ranges), { numRuns: 8, seed }).flatMap(([day, a, b, days], index) => {
        const [start, end] = [Math.min(a, b), Math.max(a, b, Math.min(a, b) + 1) + days * 1440].map(
          (minutes) => new Date(Date.UTC(2024, 0, day, 0, minutes)),
        );
        const style = { ...styles[index % styles.length], timeZone: 'UTC' };
        const text = new Intl.DateTimeFormat(locale, style).formatRange(start, end);
        const meant = [start, end].map((date) => date.toISOString().slice(0, 16).replace('T', ' '));
        const found = read(text, { locale, timeZone: 'UTC' });
        // Welsh has a pattern with nothing between the two times.
        const isRefusedRightly = locale === 'cy' && !/[–-]/.test(text) && !found.includes(' to ');
        return found === meant.join(' to ') || isRefusedRightly ? [] : `${text}: ${found}`;
      }),
    );
    expect(lost).toEqual([]);
  });
});

describe('a time with a part of the day', () => {
  it('is read as Intl prints it', () => {
    const lost = LOCALES.flatMap((locale, seed) => {
      const style = { hour: 'numeric', minute: '2-digit', dayPeriod: 'long' } as const;
      const formatter = new Intl.DateTimeFormat(locale, {
        ...style,
        hour12: true,
        timeZone: 'UTC',
      });
      return fc.sample(fc.nat(59), { numRuns: 24, seed }).flatMap((minute, hour) => {
        const time = hour * HOUR_MS + minute * MINUTE_MS;
        const reading = parseTimeText(formatter.format(time), { locale });
        return reading.ok && reading.time === time ? [] : `${locale} ${formatter.format(time)}`;
      });
    });
    expect(lost).toEqual([]);
  });
});
