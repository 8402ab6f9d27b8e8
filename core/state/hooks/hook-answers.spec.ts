import { InjectionToken } from '@angular/core';
import { businessCalendar, weekendsBlocked } from '../../plugins/index.js';
import { march, pickerWith } from '../controller.fixture.js';
import { combinePlugins } from './combine-plugins.js';
import type { DatepickerHooks } from './datepicker-hooks.js';

describe('a plugin that is made by a factory or a provider', () => {
  const TOKEN = new InjectionToken<DatepickerHooks>('plugin');
  const forms = { factory: () => weekendsBlocked(), 'factory, uncalled': weekendsBlocked, TOKEN };
  for (const [form, plugin] of Object.entries(forms)) {
    it(`follows the picker's locale: ${form}`, () => {
      const { cell } = pickerWith({ locale: 'he-IL', plugins: [plugin] }, [
        { provide: TOKEN, useValue: weekendsBlocked() },
      ]);
      expect([6, 7, 8].map((day) => cell(march(day)).disabled)).toEqual([true, true, false]);
    });
  }

  it("follows the picker's today", () => {
    const { picker } = pickerWith({ plugins: [() => businessCalendar({ minDaysAhead: 1 })] });
    expect([picker.select(march(10)), picker.select(march(11))]).toEqual([false, true]);
  });

  it('is reported if nothing comes of it', () => {
    const { cells, errors } = pickerWith({ plugins: [() => undefined, 'weekends'] as never });
    cells();
    expect(errors).toEqual(
      Array(2).fill(jasmine.stringMatching(/could not be created: it is no object/)),
    );
  });
});

describe('a gap in a combination of plugins', () => {
  it('is passed over, as in a list', () => {
    const plugin = combinePlugins(null as never, { formatDayNumber: () => 'x' });
    expect(pickerWith({ hooks: plugin }).cell(march(4)).text).toBe('x');
    expect(plugin.formatDayNumber?.(new Date())).toBe('x');
  });
});

describe('a hook that answers with the wrong type', () => {
  const wrong = (hook: string) => jasmine.stringContaining(`failed in ${hook}: it returned`);

  it('leaves the text to the picker', () => {
    const { picker, errors } = pickerWith({
      mode: 'range',
      value: { start: march(4), end: march(9) },
      hooks: { formatDisplayValue: (value) => value as never },
    });
    picker.field.type('3/5/2026', 'start');
    expect(picker.value()).toEqual({ start: march(5), end: march(9) });
    expect(errors[0]).toEqual(wrong('formatDisplayValue'));
  });

  it('may give a number for a day', () => {
    const { cell, errors } = pickerWith({ hooks: { formatDayNumber: () => 7 as never } });
    expect([String(cell(march(4)).text), errors]).toEqual(['7', []]);
  });

  it('leaves typed text to the next reader', () => {
    for (const answer of [march(5), [], new Date(NaN), new Date(12026, 2, 5)]) {
      const { picker, enter } = pickerWith({
        plugins: [
          { parseInput: () => answer as never },
          { parseInput: () => new Date(2026, 2, 4) },
        ],
      });
      enter('soon');
      expect(picker.value()).withContext(String(answer)).toBe(march(4));
    }
  });

  it('is told that parseInput must give Dates', () => {
    const { enter, errors } = pickerWith({ hooks: { parseInput: () => march(5) as never } });
    enter('soon');
    expect(errors).toEqual([wrong('parseInput')]);
  });

  it('leaves gaps out of a list', () => {
    const { calendar, press } = pickerWith({
      hooks: {
        handleShortcut: (_, picker) => (picker.toggleHelp(), true),
        getShortcutHelp: () => [null as never, { key: 'A', description: 'a' }],
      },
    });
    press('?');
    expect(calendar.shortcuts()).toEqual([{ key: 'A', description: 'a' }]);
  });
});

describe('plugins hear of a whole value as they would of clicks', () => {
  it('so that typing cannot get round a veto of the second end', () => {
    const { picker, click, enter, changes } = pickerWith({
      mode: 'range',
      hooks: {
        beforeDateSelect: (date, value) => {
          const { start, end } = (value ?? {}) as { start?: Date; end?: Date };
          return !start || !!end || date.getDate() - start.getDate() < 3;
        },
      },
    });
    click(march(4), march(9));
    picker.cancel();
    enter('3/4/2026 – 3/9/2026');
    picker.select({ start: march(4), end: march(9) });
    expect(changes).toEqual([]);
  });

  it('so that a month is one pick', () => {
    const afterDateSelect = jasmine.createSpy();
    pickerWith({ mode: 'month', hooks: { afterDateSelect } }).enter('April 2026');
    expect(afterDateSelect).toHaveBeenCalledTimes(1);
  });

  it("and of a range's two picks only after Apply", () => {
    const days: number[] = [];
    const { picker, click } = pickerWith({
      mode: 'range',
      requireApply: true,
      hooks: { afterDateSelect: (date) => days.push(date.getDate()) },
    });
    click(march(4), march(9));
    expect(days).toEqual([]);
    picker.apply();
    expect(days).toEqual([4, 9]);
  });
});
