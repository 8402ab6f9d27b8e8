import { TestBed } from '@angular/core/testing';
import { createDatepickerController } from 'smk-datepicker';
import { InjectedValidationPlugin } from './injected-validation-plugin';

const friday = new Date(2026, 2, 6);
const saturday = new Date(2026, 2, 7);

describe('InjectedValidationPlugin', () => {
  it('refuses the weekend', () => {
    const plugin = TestBed.inject(InjectedValidationPlugin);

    expect(plugin.validateDate(friday)).toBe(true);
    expect(plugin.validateDate(saturday)).toBe(false);
  });

  it('makes a picker invalid when its day is closed', () => {
    const picker = TestBed.runInInjectionContext(() =>
      createDatepickerController({ value: friday, plugins: [InjectedValidationPlugin] }),
    );
    expect(picker.error()).toBeNull();

    TestBed.inject(InjectedValidationPlugin).closedOn.set([5]);
    expect(picker.error()).toBe('We are closed on that day.');
  });
});
