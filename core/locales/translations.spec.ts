import { readdirSync, readFileSync } from 'node:fs';
import { FIRST_DAY, LAST_DAY } from '../engine/calendar/iso-day.js';
import { allWords } from '../engine/languages/all-words.js';
import { printMessage } from '../engine/message.js';
import { type DatepickerMessages, englishMessages } from '../engine/messages.js';
import { formatDateText, formatValueText, parseValueText } from '../engine/text/index.js';
import { languageOf } from '../engine/text/language.js';

type Key = keyof DatepickerMessages;

const codes = readdirSync(new URL('.', import.meta.url)).flatMap(
  (file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? [],
);

const PLACEHOLDER = /\{\w+\}/g;
const HINT_LETTERS: readonly Key[] = ['dayLetter', 'monthLetter', 'yearLetter'];
const WITH_LONG_DATE: readonly Key[] = ['rangeStarted', 'openRangeStarted'];

/** Latin that is at home in any script: the names of keys, and the Q of a quarter. */
const BORROWED = /Enter|Shift|\bQ\b/g;

/** The Unicode scripts of the writing systems that are not one themselves. */
const SCRIPTS: Record<string, string[] | undefined> = {
  Hans: ['Hani'],
  Hant: ['Hani'],
  Jpan: ['Hani', 'Hira', 'Kana'],
  Kore: ['Hang'],
};

/** Texts that a language really does write as English does. */
const SAME_AS_ENGLISH: Record<string, Key[] | undefined> = {
  nl: ['week', 'weekText'],
  ro: ['calendar'],
};

/** Messages that stand side by side or say the opposite, so a copied line would mislead. */
const CONTRASTS: Key[][] = [
  ['previousMonth', 'nextMonth', 'previousYear', 'nextYear', 'previousYears', 'nextYears'],
  ['startDate', 'endDate', 'startTime', 'endTime', 'noStart', 'noEnd'],
  ['clear', 'today', 'apply', 'cancel'],
  ['rangeFrom', 'rangeUntil'],
  ['selected', 'notSelected'],
  ['min', 'max', 'timeMin', 'timeMax', 'rangeTooShort', 'rangeTooLong'],
  ['dayField', 'monthField', 'yearField'],
  ['shortcutToday', 'shortcutYesterday', 'shortcutTomorrow', 'shortcutNextWeek'],
  (Object.keys(englishMessages) as Key[]).filter((key) => key.startsWith('preset')),
  [...HINT_LETTERS],
];

const OPEN_RANGES = { start: [FIRST_DAY, '2026-03-09'], end: ['2026-03-04', LAST_DAY] };

const placeholders = (messages: DatepickerMessages) =>
  Object.fromEntries(
    Object.entries(messages).map(([key, text]) => [key, String(text).match(PLACEHOLDER)?.sort()]),
  );

/** Matches a letter that the language does not write. */
function foreignLetter(locale: string): RegExp {
  const script = new Intl.Locale(locale).maximize().script!;
  const own = (SCRIPTS[script] ?? [script]).map((name) => `\\p{Script_Extensions=${name}}`);
  return new RegExp(`(?![${own.join('')}])\\p{L}`, 'u');
}

describe('the translations', () => {
  it('number at least 40', () => {
    expect(codes.length).toBeGreaterThanOrEqual(40);
  });

  it('are each for a locale that Intl has data for', () => {
    expect(Intl.DateTimeFormat.supportedLocalesOf(codes)).toEqual(codes);
  });

  it('are each listed in the manual', () => {
    const page = readFileSync(new URL('../../docs/locales.md', import.meta.url), 'utf8');
    expect(codes.filter((code) => !page.includes(`| \`${code}\``))).toEqual([]);
  });

  for (const locale of codes) {
    describe(locale, () => {
      let messages: DatepickerMessages;
      beforeAll(async () => {
        const module = (await import(`./${locale}.js`)) as Record<string, DatepickerMessages>;
        messages = module[locale.replace('-', '')];
      });

      const textOf = (key: Key) => String(messages[key]);
      const wordsOf = (key: Key) => textOf(key).replace(PLACEHOLDER, ' ');
      const keysWhere = (test: (key: Key) => boolean) =>
        (Object.keys(messages) as Key[]).filter(test);

      it('is labelled as model-written', () => {
        const source = readFileSync(new URL(`./${locale}.ts`, import.meta.url), 'utf8');
        expect(source).toContain('Model-written');
      });

      it('has every message, with the placeholders of the English one', () => {
        expect(placeholders(messages)).toEqual(placeholders(englishMessages));
      });

      it('has words in every message', () => {
        expect(keysWhere((key) => !/\p{L}/u.test(wordsOf(key)))).toEqual([]);
      });

      it('has no stray brace or space', () => {
        const isUntidy = (key: Key) => /[{}]/.test(wordsOf(key)) || /^ | $| {2}/.test(textOf(key));
        expect(keysWhere(isUntidy)).toEqual([]);
      });

      it('leaves nothing in English', () => {
        const international = [...HINT_LETTERS, 'quarterText'];
        const same = keysWhere(
          (key) => messages[key] === englishMessages[key] && !international.includes(key),
        );
        expect(same).toEqual(SAME_AS_ENGLISH[locale] ?? []);
      });

      it('is written in its own script', () => {
        const foreign = foreignLetter(locale);
        const isForeign = (key: Key) =>
          !HINT_LETTERS.includes(key) && foreign.test(wordsOf(key).replace(BORROWED, ''));
        expect(keysWhere(isForeign)).toEqual([]);
      });

      it('has one letter for each part of the hint', () => {
        expect(HINT_LETTERS.map(textOf).join(' ')).toMatch(/^\p{L} \p{L} \p{L}$/u);
      });

      it('words contrasting messages differently', () => {
        const repeated = CONTRASTS.flatMap((keys) =>
          keys.filter((key, index) => keys.map(textOf).indexOf(textOf(key)) < index),
        );
        expect(repeated).toEqual([]);
      });

      it('does not double the full stop that its dates or times end in', () => {
        const short = formatDateText('2026-03-04', { locale });
        const long = formatDateText('2026-03-04', { locale, format: { dateStyle: 'long' } });
        const time = new Intl.DateTimeFormat(locale, { timeStyle: 'short' }).format(0);
        const dates = { first: long, second: long, range: long };
        const params = { ...dates, time, example: time, start: time, end: time };
        const print = (key: Key) =>
          printMessage(textOf(key), {
            ...params,
            date: WITH_LONG_DATE.includes(key) ? long : short,
          });
        expect(keysWhere((key) => print(key).includes('..'))).toEqual([]);
      });

      it('carries the written words of its language, where the engine has them', () => {
        expect(languageOf({ locale, messages })).toBe(languageOf({ locale, messages: allWords }));
      });

      it('reads back its weeks and quarters', () => {
        for (const calendar of [undefined, 'japanese']) {
          const options = { locale, calendar, messages };
          for (const mode of ['week', 'quarter'] as const) {
            for (const day of ['2026-01-07', '2026-05-20', '2010-12-15']) {
              const text = formatValueText([day], mode, options);
              const result = parseValueText(text, mode, options);
              const found = result.ok && result.days[0] <= day && day <= result.days[1];
              expect(found).withContext(text).toBeTrue();
            }
          }
        }
      });

      for (const [open, days] of Object.entries(OPEN_RANGES)) {
        it(`reads back a range with no ${open}`, () => {
          for (const format of [undefined, { dateStyle: 'long' } as const]) {
            const options = { locale, messages, format, openRange: true };
            const text = formatValueText(days, 'range', options);
            expect(parseValueText(text, 'range', options))
              .withContext(text)
              .toEqual(jasmine.objectContaining({ ok: true, days, open }));
          }
        });
      }

      it('reads its word between the ends of a range', () => {
        const options = { locale, messages, format: { dateStyle: 'long' } } as const;
        const days = ['2026-03-04', '2026-08-09'];
        const text = days
          .map((day) => formatDateText(day, options))
          .join(` ${String(messages.rangeWord)} `);
        expect(parseValueText(text, 'range', options)).toEqual({ ok: true, days, complete: true });
      });
    });
  }
});
