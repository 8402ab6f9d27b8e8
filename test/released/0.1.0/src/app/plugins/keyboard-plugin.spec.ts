import { createDatepickerController } from 'smk-datepicker';
import { keyboardPlugin } from './keyboard-plugin';

describe('keyboardPlugin', () => {
  it('lists the key that it is given', () => {
    expect(keyboardPlugin({ key: 'L' }).getShortcutHelp?.()[0].key).toBe('L');
  });

  it('picks the end of the month in a picker, and leaves other keys alone', () => {
    const picker = createDatepickerController({ today: '2026-02-10', plugins: [keyboardPlugin()] });
    const press = (key: string) => picker.calendar.handleKey(new KeyboardEvent('keydown', { key }));

    expect(press('x')).toBe(false);
    expect(press('e')).toBe(true);
    expect(picker.value()).toEqual(new Date(2026, 1, 28));
  });
});
