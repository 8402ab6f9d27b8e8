import { inject, InjectionToken, signal } from '@angular/core';
import { march, pickerWith } from '../controller.fixture.js';
import { DatepickerController } from '../datepicker-controller.js';
import { provideDatepicker } from '../options/provide-datepicker.js';
import { combinePlugins } from './combine-plugins.js';
import type {
  DatepickerHooks,
  DatepickerValue,
  KeyboardShortcutContext,
} from './datepicker-hooks.js';

const local = (day: number) => new Date(2026, 2, day);
const refusing = (day: number, message: string): DatepickerHooks => ({
  validateDate: (date) => date.getDate() !== day,
  getValidationError: () => message,
});

describe('plugins', () => {
  it('add up their classes, and give the first text that is not empty', () => {
    const getDayCellClasses = jasmine.createSpy().and.returnValue(['a']);
    const { picker, cell } = pickerWith({
      value: march(10),
      holidays: [{ date: march(10), name: 'Fest' }],
      plugins: [
        {
          getDayCellClasses,
          formatDayNumber: () => '',
          getDayCellTooltip: () => null,
          formatDisplayValue: () => '',
        },
        {
          getDayCellClasses: () => ['b'],
          formatDayNumber: (date) => `#${date.getDate()}`,
          formatAriaLabel: (date) => `Day ${date.getDate()}`,
          getDayCellTooltip: (_, holiday) => holiday && `${holiday}!`,
          formatDisplayValue: (value, mode) => `${mode} ${(value as Date).getDate()}`,
        },
      ],
      hooks: { formatDayNumber: () => 'late' },
    });

    expect(cell(march(10))).toEqual(
      jasmine.objectContaining({
        classes: ['a', 'b'],
        text: '#10',
        label: 'Day 10',
        tooltip: 'Fest!',
      }),
    );
    expect(getDayCellClasses).toHaveBeenCalledWith(local(10), true, false, true, true);
    expect(getDayCellClasses).toHaveBeenCalledWith(local(11), false, false, false, false);
    expect(picker.field.text()).toBe('single 10');
  });

  it('must all agree, and the one that refuses explains, in the cell and in the field', () => {
    const { picker, cell, enter } = pickerWith({
      plugins: [refusing(4, 'First.'), refusing(5, 'Second.')],
    });
    expect([4, 5, 6].map((day) => cell(march(day)).tooltip)).toEqual(['First.', 'Second.', null]);
    enter('3/5/2026');
    expect(picker.problem()).toEqual(
      jasmine.objectContaining({ error: 'smkPlugin', message: 'Second.' }),
    );
  });

  it("do not borrow another plugin's message", () => {
    const { cell } = pickerWith({
      plugins: [refusing(4, 'First.'), { validateDate: (date) => date.getDate() !== 5 }],
    });
    expect(cell(march(5)).tooltip).toBe('3/5/2026 is not available.');
  });

  it('can refuse a range, and see an unfinished one', () => {
    const validateDate = jasmine.createSpy().and.returnValue(true);
    const { cell, click, changes } = pickerWith({
      mode: 'range',
      hooks: {
        validateDate,
        validateRange: (_, end) => end.getDay() === 5,
        getValidationError: () => 'End on a Friday.',
      },
    });
    click(march(2), march(5));
    expect([cell(march(5)).tooltip, changes]).toEqual(['End on a Friday.', []]);
    expect(validateDate).toHaveBeenCalledWith(local(5), { start: local(2), end: null }, 'range');
    click(march(6));
    expect(changes.length).toBe(1);
  });

  it('are all asked before a pick, and any may veto', () => {
    const later = jasmine.createSpy().and.returnValue(true);
    const afterDateSelect = jasmine.createSpy();
    const { click, changes } = pickerWith({
      value: march(1),
      plugins: [{ beforeDateSelect: () => false }, { beforeDateSelect: later, afterDateSelect }],
    });
    click(march(4));
    expect(later).toHaveBeenCalledOnceWith(local(4), local(1));
    expect([changes, afterDateSelect.calls.count()]).toEqual([[], 0]);
  });

  for (const hook of ['validateDate', 'beforeDateSelect']) {
    it(`that limit the count in ${hook} leave chosen days valid, and free to go`, () => {
      const atMostTwo = (_: Date, current: DatepickerValue) =>
        !Array.isArray(current) || current.length < 2;
      const { picker, click, cell, enter } = pickerWith({
        mode: 'multiple',
        hooks: { [hook]: atMostTwo },
      });
      click(march(4), march(5), march(6));
      expect([picker.value(), picker.problem(), cell(march(4)).disabled]).toEqual([
        [march(4), march(5)],
        null,
        false,
      ]);
      click(march(4));
      expect(picker.value()).toEqual([march(5)]);

      picker.select([march(5), march(6)]);
      expect(picker.select([march(8), march(9)])).toBeTrue();
      enter('3/1/2026; 3/2/2026; 3/3/2026');
      expect(picker.problem()?.error).toBe('smkPlugin');
    });
  }

  it('hear of picks that wait for Apply when it is pressed', () => {
    const afterDateSelect = jasmine.createSpy();
    const { picker, click } = pickerWith({ requireApply: true, hooks: { afterDateSelect } });
    click(march(4), march(5));
    picker.apply();
    expect(afterDateSelect).toHaveBeenCalledOnceWith(local(5), local(5));
  });

  it('see the day of a picker in another zone in the local fields of a Date', () => {
    const afterDateSelect = jasmine.createSpy();
    pickerWith({ timeZone: 'Pacific/Kiritimati', hooks: { afterDateSelect } }).click(march(4));
    expect(afterDateSelect).toHaveBeenCalledOnceWith(local(4), local(4));
  });

  it('read text ahead of the built-in reader', () => {
    const { picker, enter } = pickerWith({
      plugins: [
        { parseInput: () => null },
        { parseInput: (text) => (text === '1/1' ? local(4) : null) },
      ],
    });
    enter('1/1');
    expect(picker.value()).toBe(march(4));
    enter('1/2');
    expect(picker.value()).toBe('2026-01-02');
  });

  describe('for keys', () => {
    it('come before the built-in keys, and the first to take one wins', () => {
      const last = jasmine.createSpy().and.returnValue(false);
      const { calendar, press } = pickerWith({
        plugins: [{ handleShortcut: ({ key }) => key === 'ArrowRight' }, { handleShortcut: last }],
      });
      press('ArrowRight');
      expect([calendar.activeDay(), last.calls.count()]).toEqual([march(10), 0]);
      press('ArrowLeft');
      expect([calendar.activeDay(), last.calls.count()]).toEqual([march(9), 1]);
    });

    it('get the state and the commands', () => {
      let context!: KeyboardShortcutContext;
      const { picker, calendar, press } = pickerWith({
        mode: 'range',
        stayOpen: true,
        value: { start: march(4), end: march(9) },
        plugins: [
          {
            handleShortcut: (_, given) => !!(context = given),
            getShortcutHelp: () => [{ key: 'A', description: 'a' }],
          },
          { getShortcutHelp: () => [{ key: 'B', description: 'b', modifiers: ['Alt'] }] },
        ],
      });
      picker.open();
      press('x');
      expect(context).toEqual(
        jasmine.objectContaining({
          currentDate: local(1),
          focusedDate: local(4),
          selectedDate: null,
          selectedDates: [],
          startDate: local(4),
          endDate: local(9),
          today: local(10),
          mode: 'range',
          isCalendarOpen: true,
        }),
      );

      context.toggleHelp();
      expect(calendar.shortcuts()?.map(({ key }) => key)).toEqual(['A', 'Alt+B']);
      calendar.switchView();
      context.focus(local(20));
      expect([calendar.activeDay(), calendar.period().view]).toEqual([march(20), 'month']);
      context.navigateTo(local(21));
      expect([calendar.activeDay(), calendar.period().view]).toEqual([march(21), 'day']);
      context.select({ start: local(1), end: local(2) });
      expect(picker.value()).toEqual({ start: march(1), end: march(2) });
      context.clear();
      context.close();
      expect([picker.value(), picker.isOpen(), calendar.shortcuts()]).toEqual([null, false, null]);
    });

    it('get the date or the dates of the other modes', () => {
      const handleShortcut = jasmine.createSpy();
      pickerWith({ value: march(4), hooks: { handleShortcut } }).press('x');
      pickerWith({ mode: 'multiple', value: [march(5)], hooks: { handleShortcut } }).press('x');
      const [single, multiple] = handleShortcut.calls.allArgs().map(([, context]) => context);
      expect([single.selectedDate, multiple.selectedDates]).toEqual([local(4), [local(5)]]);
    });
  });

  it('may be objects, factories, instances, classes and tokens, and run from the app inwards', () => {
    const log: string[] = [];
    const named = (name: string) => ({ onCalendarOpen: () => log.push(name) });
    class Logger {
      constructor(private readonly text = 'class') {}
      onCalendarOpen() {
        log.push(this.text);
      }
    }
    class Provided extends Logger {}
    const TOKEN = new InjectionToken<DatepickerHooks>('plugin');
    const factory = () => named(`factory ${inject(DatepickerController).locale().tag}`);
    const { picker } = pickerWith(
      {
        plugins: [factory, combinePlugins(new Logger('instance'), Logger), Provided, TOKEN],
        hooks: named('hooks'),
      },
      [
        provideDatepicker({ plugins: [named('app')] }),
        { provide: Provided, useValue: new Provided('injectable') },
        { provide: TOKEN, useValue: named('token') },
      ],
    );
    picker.open();
    expect(log).toEqual([
      'app',
      'factory en-US',
      'instance',
      'class',
      'injectable',
      'token',
      'hooks',
    ]);
  });

  it('are built once, though the list changes', () => {
    const factory = jasmine.createSpy().and.returnValue({});
    const plugins = signal([factory, {}]);
    const { cells } = pickerWith({ plugins });
    cells();
    plugins.set([factory]);
    cells();
    expect(factory).toHaveBeenCalledTimes(1);
  });

  describe('that fail', () => {
    const boom = () => {
      throw new Error('boom');
    };

    it('are reported once, by name and hook, while the others go on', () => {
      class Prices {
        formatDayNumber = boom;
      }
      const { cell, click, changes, errors } = pickerWith({
        plugins: [
          combinePlugins(new Prices(), { formatDayNumber: () => 'ok' }),
          { name: 'audit', afterDateSelect: boom },
          { beforeDateSelect: boom },
        ],
      });
      click(march(4));
      expect([cell(march(4)).text, changes]).toEqual(['ok', [march(4)]]);
      expect(errors).toEqual([
        'smk-datepicker: plugin Prices failed in formatDayNumber: boom',
        'smk-datepicker: plugin number 4 failed in beforeDateSelect: boom',
        'smk-datepicker: plugin audit failed in afterDateSelect: boom',
      ]);
    });

    it('refuse the date if they are validators', () => {
      const { picker } = pickerWith({ hooks: { validateDate: boom } });
      expect(picker.select(march(4))).toBeFalse();
    });

    it('are told that a promise is no answer', () => {
      const { picker, errors } = pickerWith({
        hooks: { validateDate: (async () => true) as never },
      });
      expect(picker.select(march(4))).toBeFalse();
      expect(errors).toEqual([jasmine.stringContaining('validateDate: it returned a promise')]);
    });
  });

  it('can be combined, and called with no picker', () => {
    const combined = combinePlugins(refusing(4, 'First.'), () => refusing(5, 'Second.'));
    expect(combined.validateDate?.(local(5), null, 'single')).toBeFalse();
    expect(combined.getValidationError?.(local(5))).toBe('Second.');
    expect(combined.validateDate?.(local(6), null, 'single')).toBeTrue();
    expect(combined.formatDayNumber).toBeUndefined();
  });
});
