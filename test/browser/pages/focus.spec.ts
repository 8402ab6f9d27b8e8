import { renderPicker, type Setup } from '../picker-page.fixture';

const focused = () => document.activeElement as HTMLElement;

for (const inline of [false, true]) {
  describe(`The focus in ${inline ? 'an inline calendar' : 'a popup'}`, () => {
    async function open(setup?: Setup) {
      const page = await renderPicker({ ...setup, inline });
      const calendar = await page.picker.open();
      const expectOnGrid = async () => {
        await page.settle();
        expect(focused().dataset['slot']).toBe('cell');
        expect(focused().tabIndex).toBe(0);
        expect(await page.picker.isOpen()).toBe(!inline);
      };
      return { ...page, calendar, expectOnGrid };
    }

    it('stays on a page button that has reached the limit', async () => {
      const { slot, calendar } = await open({ maxDate: '2026-04-15' });
      slot('next').focus();
      await calendar.next();

      expect(slot('next').getAttribute('aria-disabled')).toBe('true');
      expect(focused()).toBe(slot('next'));
    });

    it('moves to the grid from a button that becomes disabled', async () => {
      const { slot, change, expectOnGrid } = await open({ extras: true });
      slot('today').focus();
      await change({ minDate: '2026-03-20' });
      await expectOnGrid();
    });

    it('moves to the grid from a control that is removed', async () => {
      const { slot, change, expectOnGrid } = await open({ showSelects: true });
      slot('year-select').focus();
      await change({ showSelects: false });
      await expectOnGrid();
    });

    it('moves to the grid from Retry, which goes when it is pressed', async () => {
      let fails = true;
      const availability = async () => (fails ? Promise.reject(new Error('Offline')) : []);
      const { slot, calendar, settle, expectOnGrid } = await open({ availability });
      await settle();
      fails = false;
      slot('retry').focus();
      await calendar.press('retry');
      await expectOnGrid();
    });

    it('follows the tab stop when its row, its month or its panel goes', async () => {
      const { root, change, expectOnGrid } = await open({ months: 2 });
      root.querySelector<HTMLElement>('[data-date="2026-04-30"]')!.focus();
      for (const setup of [{ months: 1 }, { maxDate: '2026-02-28' }, { mode: 'year' }] as const) {
        await change(setup);
        await expectOnGrid();
      }
    });

    it('is not taken back from elsewhere in the page', async () => {
      const { root, slot, change } = await open({ extras: true });
      slot('today').focus();
      root.querySelector('button')!.focus();
      await change({ minDate: '2026-03-20' });

      expect(focused().id).toBe('before');
    });
  });
}

describe('The focus around a field', () => {
  it('returns to the field when its Clear button goes', async () => {
    const { picker, slot } = await renderPicker({ value: '2026-03-12' });
    slot('clear').focus();
    await picker.clear();

    expect(focused()).toBe(slot('input'));
  });

  it('returns to the picker when its open calendar is switched off', async () => {
    const { picker, change } = await renderPicker();
    await picker.open();
    await change({ readonly: true });

    expect(await picker.isOpen()).toBe(false);
    expect(await picker.isFocused()).toBe(true);
  });
});
