import { TestBed } from '@angular/core/testing';
import { createDatepickerController } from 'smk-datepicker';
import { InjectedFormattingPlugin } from './injected-formatting-plugin';

describe('InjectedFormattingPlugin', () => {
  beforeEach(() => {
    TestBed.inject(InjectedFormattingPlugin).today = () => new Date(2026, 2, 10);
  });

  it('has a text for today only', () => {
    const plugin = TestBed.inject(InjectedFormattingPlugin);

    expect(plugin.formatDisplayValue(new Date(2026, 2, 10))).toBe('Today');
    expect(plugin.formatDisplayValue(new Date(2026, 2, 11))).toBe('');
  });

  it("reads and prints its word in a picker's field", () => {
    const picker = TestBed.runInInjectionContext(() =>
      createDatepickerController({ plugins: [InjectedFormattingPlugin] }),
    );
    picker.field.type('today');
    picker.field.finish();
    TestBed.inject(InjectedFormattingPlugin).word.set('Heute');

    expect(picker.value()).toEqual(new Date(2026, 2, 10));
    expect(picker.field.text()).toBe('Heute');
  });
});
