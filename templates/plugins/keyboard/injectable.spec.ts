import { TestBed } from '@angular/core/testing';
import { createDatepickerController } from 'smk-datepicker';
import { ExamplePlugin } from './injectable';

describe('ExamplePlugin', () => {
  it('lists its key', () => {
    expect(TestBed.inject(ExamplePlugin).getShortcutHelp()[0].key).toBe('E');
  });

  it('picks the end of the month in a picker, and leaves other keys alone', () => {
    const picker = TestBed.runInInjectionContext(() =>
      createDatepickerController({ today: '2026-02-10', plugins: [ExamplePlugin] }),
    );
    const press = (key: string) => picker.calendar.handleKey(new KeyboardEvent('keydown', { key }));

    expect(press('x')).toBe(false);
    expect(press('e')).toBe(true);
    expect(picker.value()).toEqual(new Date(2026, 1, 28));
  });
});
