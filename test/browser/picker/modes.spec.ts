import { TestKey } from '@angular/cdk/testing';
import { march, renderPicker } from './picker.fixture';

const modes = {
  single: { days: [march(10)], text: '3/10/2026', value: march(10), keys: [] },
  range: {
    days: [march(10), march(11)],
    text: '3/10/2026 – 3/11/2026',
    value: { start: march(10), end: march(11) },
    keys: [TestKey.RIGHT_ARROW, TestKey.ENTER],
  },
  multiple: {
    days: [march(10), march(11)],
    text: '3/10/2026; 3/11/2026',
    value: [march(10), march(11)],
    keys: [TestKey.RIGHT_ARROW, TestKey.ENTER],
  },
  week: {
    days: [march(10)],
    text: 'Week 11, 2026',
    value: { start: march(8), end: march(14) },
    keys: [],
  },
  month: {
    days: [march(10)],
    text: 'March 2026',
    value: { start: march(1), end: march(31) },
    keys: [],
  },
  quarter: {
    days: [march(10)],
    text: 'Q1 2026',
    value: { start: '2026-01-01', end: march(31) },
    keys: [],
  },
  year: {
    days: [march(10)],
    text: '2026',
    value: { start: '2026-01-01', end: '2026-12-31' },
    keys: [],
  },
  'month-range': {
    days: [march(10), '2026-04-10'],
    text: 'March 2026 – April 2026',
    value: { start: march(1), end: '2026-04-30' },
    keys: [TestKey.RIGHT_ARROW, TestKey.ENTER],
  },
};

for (const [mode, { days, text, value, keys }] of Object.entries(modes)) {
  describe(`a picker in ${mode} mode`, () => {
    for (const inline of [false, true]) {
      const where = inline ? 'inline' : 'in the popup';

      it(`is picked by pointer ${where}`, async () => {
        const { picker, changes } = await renderPicker({ mode, inline });
        await picker.pick(...days);
        expect(changes.at(-1)).toEqual(value);
        if (!inline) expect(await picker.getText()).toBe(text);
      });

      it(`is picked by keyboard ${where}`, async () => {
        const { picker, changes } = await renderPicker({ mode, inline });
        const calendar = await picker.open();
        for (const key of [TestKey.ENTER, ...keys]) await calendar.pressKey(key);
        expect(changes.at(-1)).toEqual(value);
      });
    }

    it('is typed key by key', async () => {
      const { picker, changes } = await renderPicker({ mode });
      await picker.enterText(text);
      expect([changes.at(-1), await picker.getError()]).toEqual([value, null]);
    });
  });
}

describe('a range in the calendar', () => {
  it('is previewed under the pointer, and under the keyboard focus', async () => {
    const { picker } = await renderPicker({ mode: 'range' });
    await picker.pick(march(10));
    const calendar = await picker.open();

    await (await calendar.getCell(march(8))).hover();
    expect(await calendar.getDates('preview')).toEqual([8, 9, 10].map(march));
    await calendar.pressKey(TestKey.RIGHT_ARROW);
    expect(await calendar.getDates('preview')).toEqual([10, 11].map(march));
  });

  it('marks its ends and its days, also on the month panel', async () => {
    const value = { start: march(30), end: '2026-04-01' };
    const calendar = await (await renderPicker({ mode: 'range', value })).picker.open();
    expect(await calendar.getDates('range-start')).toEqual([value.start]);
    expect(await calendar.getDates('range-end')).toEqual([value.end]);
    expect(await calendar.getDates('selected')).toEqual([value.start, value.end]);
    expect(await calendar.getDates('in-range')).toEqual([march(30), march(31), '2026-04-01']);

    await calendar.switchView();
    expect(await calendar.getDates('in-range')).toEqual([march(1), '2026-04-01']);
  });

  it('keeps the earlier value on Escape, inline too', async () => {
    const value = { start: march(1), end: march(2) };
    const { picker, changes } = await renderPicker({ mode: 'range', inline: true, value });
    await picker.pick(march(10));
    const calendar = await picker.open();
    await calendar.pressKey(TestKey.ESCAPE);
    expect([await calendar.getDates('in-range'), changes]).toEqual([[march(1), march(2)], []]);
  });

  it("shows a strategy's range before the pick", async () => {
    const selectionStrategy = () => ({ start: march(2), end: march(3) });
    const calendar = await (await renderPicker({ mode: 'range', selectionStrategy })).picker.open();
    await (await calendar.getCell(march(2))).hover();
    expect(await calendar.getDates('preview')).toEqual([march(2), march(3)]);
  });

  it('has an end that can be dragged, in one change', async () => {
    const value = { start: march(4), end: march(6) };
    const { find, fixture, changes } = await renderPicker({ mode: 'range', inline: true, value });
    for (const [type, day] of [
      ['pointerdown', 6],
      ['pointerover', 9],
      ['pointerover', 2],
      ['pointerup', 2],
    ] as const) {
      find(`[data-date="${march(day)}"]`).dispatchEvent(new PointerEvent(type, { bubbles: true }));
      await fixture.whenStable();
    }
    expect(changes).toEqual([{ start: march(2), end: march(4) }]);
  });

  it('tells a comparison, and its overlap, by more than colour', async () => {
    const { picker, find } = await renderPicker({
      mode: 'range',
      inline: true,
      value: { start: march(4), end: march(9) },
      comparison: { start: march(2), end: march(5) },
    });
    const calendar = await picker.open();
    const style = (day: number) => getComputedStyle(find(`[data-date="${march(day)}"]`));

    expect(await calendar.getDates('comparison')).toEqual([2, 3, 4, 5].map(march));
    expect([3, 5, 6].map((day) => style(day).borderBottomStyle)).toEqual([
      'dashed',
      'solid',
      'none',
    ]);
    expect(await (await calendar.getCell(march(5))).getLabel()).toContain(
      'In the comparison range',
    );
  });

  it('can have a field for each end', async () => {
    const { picker, changes } = await renderPicker({ mode: 'range', splitFields: true });
    await picker.pick(march(4), march(9));
    expect([await picker.getText('start'), await picker.getText('end')]).toEqual([
      '3/4/2026',
      '3/9/2026',
    ]);
    await picker.enterText('3/12', 'end');
    expect(changes.at(-1)).toEqual({ start: march(4), end: march(12) });
  });
});

describe('a weekday checkbox', () => {
  const inputs = { mode: 'multiple', inline: true, showWeekdayCheckboxes: true };

  it('selects the available days of its column, in one change, and clears them again', async () => {
    const { picker, changes, find } = await renderPicker({
      ...inputs,
      value: [march(3), march(4)],
      disabledDates: march(11),
    });
    const calendar = await picker.open();
    const wednesday = find<HTMLInputElement>('[aria-label="Select every Wednesday"]');
    expect((await calendar.getWeekdayStates()).slice(1, 4)).toEqual([
      'unchecked',
      'mixed',
      'mixed',
    ]);
    expect(wednesday.indeterminate).toBeTrue();

    await calendar.toggleWeekday(3);
    expect([wednesday.checked, wednesday.indeterminate]).toEqual([true, false]);
    await calendar.toggleWeekday(3);
    expect(changes).toEqual([[3, 4, 18, 25].map(march), [march(3)]]);
    expect(wednesday.checked).toBeFalse();
  });

  it('stops at the most days allowed', async () => {
    const { picker, changes } = await renderPicker({ ...inputs, maxSelected: 2 });
    const calendar = await picker.open();
    await calendar.toggleWeekday(1);
    expect([(await calendar.getWeekdayStates())[1], changes]).toEqual([
      'mixed',
      [[march(2), march(9)]],
    ]);
  });

  it('stays as it was when a plugin vetoes', async () => {
    const { picker, find } = await renderPicker({
      ...inputs,
      hooks: { beforeDateSelect: () => false },
    });
    await (await picker.open()).toggleWeekday(0);
    expect(find<HTMLInputElement>('[data-slot=weekday-checkbox]').checked).toBeFalse();
  });

  for (const state of ['readonly', 'disabled']) {
    it(`is disabled while the picker is ${state}`, async () => {
      const { find } = await renderPicker({ ...inputs, [state]: true });
      expect(find<HTMLInputElement>('[data-slot=weekday-checkbox]').disabled).toBeTrue();
    });
  }
});
