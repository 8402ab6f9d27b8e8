import { createDatepickerController } from 'smk-datepicker';
import { formattingPlugin } from './formatting-plugin';

const now = () => new Date(2026, 2, 10, 14, 30);

describe('formattingPlugin', () => {
  it('has a text for today only', () => {
    const plugin = formattingPlugin({ word: 'Heute', now });

    expect(plugin.formatDisplayValue?.(new Date(2026, 2, 10), 'single')).toBe('Heute');
    expect(plugin.formatDisplayValue?.(new Date(2026, 2, 11), 'single')).toBe('');
  });

  it("reads and prints its word in a picker's field", () => {
    const picker = createDatepickerController({ plugins: [formattingPlugin({ now })] });
    picker.field.type('today');
    picker.field.finish();

    expect(picker.value()).toEqual(new Date(2026, 2, 10));
    expect(picker.field.text()).toBe('Today');
  });
});
