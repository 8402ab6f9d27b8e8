import { readdirSync } from 'node:fs';
import { type DatepickerMessages, englishMessages } from '../engine/messages.js';
import { formatDateText, formatValueText, parseValueText } from '../engine/text/index.js';

const codes = readdirSync(new URL('.', import.meta.url)).flatMap(
  (file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? [],
);

const placeholders = (messages: DatepickerMessages) =>
  Object.fromEntries(
    Object.entries(messages).map(([key, text]) => [
      key,
      String(text)
        .match(/\{\w+\}/g)
        ?.sort(),
    ]),
  );

describe('the translations', () => {
  it('cover at least 24 languages', () => {
    expect(codes.length).toBeGreaterThanOrEqual(24);
  });

  for (const locale of codes) {
    describe(locale, () => {
      let messages: DatepickerMessages;
      beforeAll(async () => {
        const module = (await import(`./${locale}.js`)) as Record<string, DatepickerMessages>;
        messages = module[locale.replace('-', '')];
      });

      it('has every message, with the placeholders of the English one', () => {
        expect(placeholders(messages)).toEqual(placeholders(englishMessages));
        expect(Object.values(messages)).not.toContain('');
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
