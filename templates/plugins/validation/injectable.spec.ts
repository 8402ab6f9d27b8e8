import { TestBed } from '@angular/core/testing';
import { createDatepickerController } from 'smk-datepicker';
import { ExamplePlugin } from './injectable';

const friday = new Date(2026, 2, 6);
const saturday = new Date(2026, 2, 7);

describe('ExamplePlugin', () => {
  it('refuses the weekend', () => {
    const plugin = TestBed.inject(ExamplePlugin);

    expect(plugin.validateDate(friday)).toBe(true);
    expect(plugin.validateDate(saturday)).toBe(false);
  });

  it('makes a picker invalid when its day is closed', () => {
    const picker = TestBed.runInInjectionContext(() =>
      createDatepickerController({ value: friday, plugins: [ExamplePlugin] }),
    );
    expect(picker.error()).toBeNull();

    TestBed.inject(ExamplePlugin).closedOn.set([5]);
    expect(picker.error()).toBe('We are closed on that day.');
  });
});
