import fc from 'fast-check';
import { isIsoDay } from '../calendar/iso-day.js';
import * as picker from '../text/index.js';
import { parseDateText, parseTimeText, parseValueText } from './any-language.js';
import { deWords } from './de.js';

const today = '2026-12-20';
const LOCALES = 'ar de en es fr hi it ja ko nl pl pt ru sv tr zh'.split(' ');

describe("a language's words", () => {
  const text = 'am 9. April 2027';

  it('are not in a picker that has not imported them', () => {
    expect(picker.parseDateText(text, { locale: 'de' }).ok).toBeFalse();
  });

  it('come with its messages', () => {
    expect(picker.parseDateText(text, { locale: 'de-AT', messages: { ...deWords } }).ok).toBeTrue();
  });

  it('do not apply in another locale', () => {
    expect(parseDateText(text, { locale: 'nl', messages: deWords }).ok).toBeFalse();
  });

  it('are not among the keys of the messages', () => {
    expect(Object.keys(deWords)).toEqual([]);
  });

  it('leave what Intl prints as it is', () => {
    const lost = LOCALES.flatMap((locale) =>
      (['full', 'long', 'medium', 'short'] as const).flatMap((dateStyle) => {
        const formatter = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
        return Array.from({ length: 12 }, (_, month) => {
          const dates = [3, 12 + month * 2].map((day) => new Date(Date.UTC(2027, month, day)));
          const days = dates.map((date) => date.toISOString().slice(0, 10));
          const [one, both] = [
            formatter.format(dates[0]),
            formatter.formatRange(dates[0], dates[1]),
          ];
          const date = parseDateText(one, { locale, today });
          const range = parseValueText(both, 'range', { locale, today });
          return date.ok && date.date === days[0] && range.ok && `${range.days}` === `${days}`
            ? []
            : [`${one} or ${both}`];
        }).flat();
      }),
    );
    expect(lost).toEqual([]);
  });

  it('never let a word pass that is not known', () => {
    const read = LOCALES.flatMap((locale) => {
      const formatter = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' });
      const [start, end] = [new Date('2027-04-09T15:30Z'), new Date('2027-04-14')];
      const withStranger = (known: string) =>
        [...` ${known} `.matchAll(/\s/g)].map(
          ({ index }) => `${known.slice(0, index)} xq ${known.slice(index)}`,
        );
      return [
        ...withStranger(formatter.format(start)).filter((it) => parseDateText(it, { locale }).ok),
        ...withStranger(formatter.formatRange(start, end)).filter(
          (it) => parseValueText(it, 'range', { locale, openRange: true }).ok,
        ),
        ...withStranger('3:30 pm').filter((it) => parseTimeText(it, { locale }).ok),
      ];
    });
    expect(read).toEqual([]);
  });

  it('give a value or a finished reason for any text, and never throw', () => {
    const piece = fc.oneof(
      fc.nat(40).map(String),
      fc.constantFrom(..." :.-–/,'()$年月日点半十三시", '2027', ' to ', 'mar', 'th', 'pm', 'noon'),
      fc.constantFrom(' de ', ' bis ', ' halb ', 'twenty ', '令和', 'から', ' و', "'dan", 'Wed '),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    const texts = fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join(''));
    const property = fc.property(texts, fc.constantFrom(...LOCALES), (typed, locale) => {
      const range = parseValueText(typed, 'range', { locale, today, openRange: true });
      const time = parseTimeText(typed, { locale });
      return (
        (range.ok ? range.days.every(isIsoDay) : !/[{}]|undefined/.test(range.reason)) &&
        (!time.ok || (time.time >= 0 && time.time < 86_400_000))
      );
    });
    expect(fc.check(property, { seed: 11, numRuns: 1500 }).counterexample).toBeNull();
  });

  it('refuse text past the length limit', () => {
    expect(parseValueText('1 bis '.repeat(1e5), 'range', { locale: 'de' })).toEqual(
      jasmine.objectContaining({ code: 'textTooLong' }),
    );
  });
});
