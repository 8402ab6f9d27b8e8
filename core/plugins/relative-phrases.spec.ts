import { addDays } from '../engine/index.js';
import type { DatepickerMode } from '../engine/modes/mode.js';
import { march, pickerWith } from '../state/controller.fixture.js';
import { relativePhrases } from './relative-phrases.js';

function read(text: string, locale = 'en-US', mode: DatepickerMode = 'single') {
  const { picker, enter } = pickerWith({ locale, mode, hooks: relativePhrases() });
  enter(text);
  return picker.value();
}

describe('relativePhrases', () => {
  const phrases = [
    ['en-US', 'today', march(10)],
    ['en-US', ' Tomorrow ', march(11)],
    ['en-US', 'in 3 days', march(13)],
    ['en-US', 'in 1 day', march(11)],
    ['en-US', 'next week', march(17)],
    ['en-US', '2 months ago', '2026-01-10'],
    ['en-US', 'in 1 quarter', '2026-06-10'],
    ['en-US', 'last year', '2025-03-10'],
    ['de-DE', 'übermorgen', march(12)],
    ['de-DE', 'ubermorgen', march(12)],
    ['fr-FR', 'il y a 2 semaines', '2026-02-24'],
    ['fr-FR', "aujourd'hui", march(10)],
    ['ru-RU', 'через 5 дней', march(15)],
    ['ja-JP', '３日後', march(13)],
    ['ar-EG', 'قبل ٣ أيام', march(7)],
  ];
  for (const [locale, text, day] of phrases) {
    it(`reads "${text}" in ${locale}`, () => expect(read(text, locale)).toBe(day));
  }

  it('reads what Intl prints in many locales, and never as another day', () => {
    const locales =
      'ar bn cs da el es fa fi he hi hu id it ko lt nl pl pt ro sv sw ta th tr uk vi zh'.split(' ');
    for (const locale of locales) {
      const format = new Intl.RelativeTimeFormat(locale, { numeric: 'always' });
      for (const count of [-21, -5, -2, -1, 1, 2, 3, 11]) {
        const text = format.format(count, 'day');
        expect(read(text, locale))
          .withContext(`${locale}: ${text}`)
          .toBe(addDays(march(10), count));
      }
    }
  });

  it('refuses a word that means two days', () => {
    // In Hindi, yesterday and tomorrow are the same word.
    expect(read('कल', 'hi-IN')).toBeNull();
  });

  it('leaves dates and other text to the built-in reader', () => {
    expect([read('3/4/2026'), read('in a while'), read('in 99999 days')]).toEqual([
      march(4),
      null,
      null,
    ]);
  });

  it('reads named periods, and a phrase at either end of a range', () => {
    const february = { start: '2026-02-01', end: '2026-02-28' };
    expect(read('last month', 'en-US', 'range')).toEqual(february);
    expect(read('last month', 'en-US', 'month')).toEqual(february);
    expect(read('today to in 3 days', 'en-US', 'range')).toEqual({
      start: march(10),
      end: march(13),
    });
    expect(read('3/4/2026 - tomorrow', 'en-US', 'range')).toEqual({
      start: march(4),
      end: march(11),
    });
  });
});
