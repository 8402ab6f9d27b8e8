import { march, pickerWith } from '../state/controller.fixture.js';
import { letterShortcuts } from './letter-shortcuts.js';

describe('letterShortcuts', () => {
  const hooks = letterShortcuts();

  it('picks a day for each letter, in either case, wherever the calendar is', () => {
    const { press, changes } = pickerWith({ hooks, startAt: '1999-01-01' });
    ['t', 'Shift+Y', 'n', 'w'].forEach((chord) => press(chord));
    expect(changes).toEqual([10, 9, 11, 17].map(march));
  });

  it('goes by the place of the key on a keyboard with no Latin letters', () => {
    const { picker, calendar } = pickerWith({ hooks });
    calendar.handleKey({ key: 'е', code: 'KeyT' } as KeyboardEvent);
    expect(picker.value()).toBe(march(10));
  });

  it('obeys the rules, and shows the day that they refuse', () => {
    const { calendar, press, changes } = pickerWith({ hooks, disabledDates: march(17) });
    press('w');
    expect([changes, calendar.activeDay(), calendar.notice().refusal]).toEqual([
      [],
      march(17),
      true,
    ]);
  });

  it("leaves the browser's chords alone", () => {
    expect(pickerWith({ hooks }).press('Control+t')).toBeFalse();
  });

  it("lists its keys, the built-in ones and other plugins'", () => {
    const other = { getShortcutHelp: () => [{ key: 'E', description: 'End' }] };
    const { calendar, press } = pickerWith({ plugins: [hooks, other] });
    press('Shift+?');
    expect(calendar.shortcuts()?.map(({ key }) => key)).toEqual(
      jasmine.arrayContaining(['T', 'Esc', 'E']),
    );
    press('Shift+?');
    expect(calendar.shortcuts()).toBeNull();
  });
});
