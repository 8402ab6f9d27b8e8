import { createDatepickerController } from 'smk-datepicker';
import { validationPlugin } from './validation-plugin';

const friday = new Date(2026, 2, 6);
const saturday = new Date(2026, 2, 7);

describe('validationPlugin', () => {
  it('refuses the weekdays that it is given', () => {
    const plugin = validationPlugin({ closedOn: [5] });

    expect(plugin.validateDate?.(friday, null, 'single')).toBe(false);
    expect(plugin.validateDate?.(saturday, null, 'single')).toBe(true);
  });

  it('keeps a picker from taking a closed day, and says why', () => {
    const picker = createDatepickerController({
      plugins: [validationPlugin({ message: 'Closed.' })],
    });
    picker.field.type('2026-03-07');

    expect(picker.value()).toBeNull();
    expect(picker.error()).toBe('Closed.');
    expect(picker.select(friday)).toBe(true);
  });
});
