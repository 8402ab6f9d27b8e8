import { TestKey } from '@angular/cdk/testing';
import type { DatepickerMode } from 'smk-datepicker';
import { timeSupport } from 'smk-datepicker/time';
import { TimepickerHarness } from 'smk-datepicker/testing';
import { renderPicker, type Setup } from '../picker-page.fixture';
import { paint, violationsIn } from './axe.fixture';

const span = (start: string, end: string) => ({ start: `2026-${start}`, end: `2026-${end}` });

const VALUES: Record<DatepickerMode, Setup['value']> = {
  single: '2026-03-12',
  range: span('03-09', '03-18'),
  multiple: ['2026-03-12', '2026-03-14'],
  week: span('03-08', '03-14'),
  month: span('03-01', '03-31'),
  quarter: span('04-01', '06-30'),
  year: span('01-01', '12-31'),
  'month-range': span('02-01', '05-31'),
};

/** Every state of a cell and every optional control at once. */
const BUSY: Setup = {
  extras: true,
  requireApply: true,
  minDate: '2025-03-03',
  disabledDates: ['2026-03-20'],
  holidays: [{ date: '2026-03-17', name: "St Patrick's Day" }],
  comparison: span('03-02', '03-11'),
};

const STATES: Record<string, Setup> = {
  'an empty, required field': { required: true },
  'a disabled field': { disabled: true, value: VALUES.single },
  'a read-only field': { readonly: true, value: VALUES.single },
  'two fields': { mode: 'range', splitFields: true, value: VALUES.range },
  'a field that opens on focus': { openOnFocus: true },
  'a field that takes no typing': { typingDisabled: true },
  'an inline calendar with selects': { inline: true, showSelects: true, months: 2 },
  'an invalid inline calendar': { inline: true, value: VALUES.single, minDate: '2026-03-20' },
  'a disabled inline calendar': { inline: true, disabled: true, value: VALUES.single },
  'a read-only inline calendar': { inline: true, readonly: true, value: VALUES.single },
  'availability that is loading': { inline: true, availability: () => ({ subscribe: never }) },
  'availability that failed': { inline: true, availability: () => Promise.reject(new Error('No')) },
};

function never() {
  return { unsubscribe: () => undefined };
}

for (const scheme of ['light', 'dark']) {
  for (const locale of ['en-US', 'ar-EG']) {
    describe(`axe, in the ${scheme} theme and ${locale},`, () => {
      it("passes a range's time fields, with a list open and with an error", async () => {
        const setup = { locale, mode: 'range', value: VALUES.range, time: timeSupport() } as const;
        const { root, picker, loader } = await renderPicker(setup);
        paint(root, scheme);
        await picker.open();
        const [start, end] = await loader.getAllHarnesses(TimepickerHarness);
        await start.enterText('?');
        await end.open();

        expect(await start.is('invalid')).toBe(true);
        expect(await violationsIn(root)).toEqual([]);
      });

      for (const [mode, value] of Object.entries(VALUES) as [DatepickerMode, Setup['value']][]) {
        it(`passes every panel of "${mode}", and its field with an error`, async () => {
          const { root, picker } = await renderPicker({ ...BUSY, locale, mode, value });
          paint(root, scheme);
          const calendar = await picker.open();
          const first = await calendar.getView();
          do {
            expect(await violationsIn(root)).toEqual([]);
            await calendar.switchView();
          } while ((await calendar.getView()) !== first);

          await picker.close();
          await picker.enterText('?');
          expect(await picker.is('invalid')).toBe(true);
          expect(await violationsIn(root)).toEqual([]);
        });
      }
    });
  }

  describe(`axe, in the ${scheme} theme,`, () => {
    for (const [name, setup] of Object.entries(STATES)) {
      it(`passes ${name}`, async () => {
        const { root, slot, settle } = await renderPicker(setup);
        paint(root, scheme);
        slot('input')?.click();
        await settle();

        expect(await violationsIn(root)).toEqual([]);
      });
    }

    it('passes an unfinished range with its preview and a refusal', async () => {
      const { root, picker } = await renderPicker({ ...BUSY, mode: 'range' });
      paint(root, scheme);
      await picker.pick('2026-03-12', '2026-03-20');
      await (await picker.open()).pressKey(TestKey.DOWN_ARROW);

      expect(root.querySelector('[data-preview]')).not.toBeNull();
      expect(await violationsIn(root)).toEqual([]);
    });
  });
}

describe('axe', () => {
  it('does find a field that has lost its label', async () => {
    const { root, slot } = await renderPicker();
    slot('label').remove();
    slot('input').placeholder = '';

    expect(await violationsIn(root)).toEqual([jasmine.stringMatching(/^label:/)]);
  });
});
