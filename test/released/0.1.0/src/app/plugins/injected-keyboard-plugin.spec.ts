import { TestBed } from '@angular/core/testing';
import { createDatepickerController } from 'smk-datepicker';
import { InjectedKeyboardPlugin } from './injected-keyboard-plugin';

describe('InjectedKeyboardPlugin', () => {
  it('lists its key', () => {
    expect(TestBed.inject(InjectedKeyboardPlugin).getShortcutHelp()[0].key).toBe('E');
  });

  it('picks the end of the month in a picker, and leaves other keys alone', () => {
    const picker = TestBed.runInInjectionContext(() =>
      createDatepickerController({ today: '2026-02-10', plugins: [InjectedKeyboardPlugin] }),
    );
    const press = (key: string) => picker.calendar.handleKey(new KeyboardEvent('keydown', { key }));

    expect(press('x')).toBe(false);
    expect(press('e')).toBe(true);
    expect(picker.value()).toEqual(new Date(2026, 1, 28));
  });
});
