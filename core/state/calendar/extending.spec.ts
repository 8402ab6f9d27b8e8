import { letterShortcuts } from '../../plugins/letter-shortcuts.js';
import { march, pickerWith } from '../controller.fixture.js';

const range = (start: number, end: number) => ({ start: march(start), end: march(end) });

describe('Shift with an arrow key', () => {
  it('previews a range from the focused day, which Enter picks in one change', () => {
    const { calendar, press, changes } = pickerWith({ mode: 'range' });
    ['Shift+ArrowRight', 'Shift+ArrowDown'].forEach((chord) => press(chord));
    expect(calendar.preview()).toEqual(range(10, 18));
    press('Enter');
    expect(changes).toEqual([range(10, 18)]);
  });

  it('follows right-to-left', () => {
    const { calendar, press } = pickerWith({ mode: 'range' });
    press('Shift+ArrowRight', true);
    expect(calendar.preview()).toEqual(range(9, 10));
  });

  it('moves the focused end of the selected range', () => {
    const { press, changes } = pickerWith({ mode: 'range', value: range(4, 9) });
    ['Shift+ArrowLeft', 'Enter'].forEach((chord) => press(chord));
    expect(changes).toEqual([range(3, 9)]);
  });

  it('gives an open range its other end', () => {
    const value = { start: march(4), end: null };
    const { press, changes } = pickerWith({ mode: 'range', openRange: true, value });
    ['Shift+ArrowDown', 'Enter'].forEach((chord) => press(chord));
    expect(changes).toEqual([range(4, 11)]);
  });

  it('says the range', () => {
    const { calendar, press } = pickerWith({ mode: 'range' });
    press('Shift+ArrowRight');
    expect(calendar.notice().text).toBe(
      'March 10, 2026 – March 11, 2026. Press Enter to choose it.',
    );
  });

  it('stops at a limit', () => {
    const { calendar, press } = pickerWith({ mode: 'range', maxDate: march(12) });
    press('Shift+ArrowDown');
    expect(calendar.preview()).toEqual(range(10, 12));
  });

  it('does not start on an unavailable day, and says why', () => {
    const { picker, calendar, press } = pickerWith({ mode: 'range', disabledDates: march(10) });
    press('Shift+ArrowRight');
    expect(picker.anchor()).toBeNull();
    expect(calendar.notice().text).toBe('3/10/2026 is not available.');
  });

  it('does not offer a range that ends on an unavailable day', () => {
    const { calendar, press } = pickerWith({ mode: 'range', disabledDates: march(11) });
    press('Shift+ArrowRight');
    expect(calendar.notice().text).toBe('');
  });

  it('passes over an unavailable day', () => {
    const { press, changes } = pickerWith({ mode: 'range', disabledDates: march(11) });
    ['Shift+ArrowRight', 'Shift+ArrowRight', 'Enter'].forEach((chord) => press(chord));
    expect(changes).toEqual([range(10, 12)]);
  });

  it('asks the hooks about its start', () => {
    const { picker, press } = pickerWith({
      mode: 'range',
      hooks: { beforeDateSelect: () => false },
    });
    press('Shift+ArrowRight');
    expect(picker.anchor()).toBeNull();
  });

  it('extends by whole periods, over pages', () => {
    const { press, changes } = pickerWith({ mode: 'quarter-range' });
    ['Shift+ArrowLeft', 'Enter'].forEach((chord) => press(chord));
    expect(changes).toEqual([{ start: '2025-10-01', end: march(31) }]);
  });

  it('only moves in a read-only picker', () => {
    const { picker, calendar, press } = pickerWith({
      mode: 'range',
      readonly: true,
      value: range(4, 9),
    });
    press('Shift+ArrowRight');
    expect(picker.anchor()).toBeNull();
    expect(calendar.activeDay()).toBe(march(5));
  });

  it('picks nothing where one pick is a whole range', () => {
    const selectionStrategy = (day: string) => ({ start: day, end: day });
    const { press, changes } = pickerWith({ mode: 'range', selectionStrategy });
    press('Shift+ArrowRight');
    expect(changes).toEqual([]);
  });

  it('is left to the page in another mode', () => {
    expect(pickerWith({ mode: 'week' }).press('Shift+ArrowRight')).toBeFalse();
  });

  it('is in the list of shortcuts of a range only', () => {
    const isListed = (['range', 'single'] as const).map((mode) => {
      const { calendar, press } = pickerWith({ mode, hooks: letterShortcuts() });
      press('?');
      return calendar.shortcuts()!.some(({ description }) => description === 'Extend the range');
    });
    expect(isListed).toEqual([true, false]);
  });
});
