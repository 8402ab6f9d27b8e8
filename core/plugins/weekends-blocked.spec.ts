import { de } from '../locales/de.js';
import { march, pickerWith } from '../state/controller.fixture.js';
import { weekendsBlocked } from './weekends-blocked.js';

describe('weekendsBlocked', () => {
  it("follows each picker's own locale, unless it is given the days", () => {
    const shared = weekendsBlocked();
    const blocked = (locale: string, hooks = shared) => {
      const { cell } = pickerWith({ locale, hooks });
      return [5, 6, 7, 8].filter((day) => cell(march(day)).disabled);
    };
    expect(blocked('en-US')).toEqual([7, 8]);
    expect(blocked('he-IL')).toEqual([6, 7]);
    expect(blocked('en-US', weekendsBlocked({ weekend: [4] }))).toEqual([5]);
  });

  it("explains in the picker's language", () => {
    const { cell } = pickerWith({ messages: de, hooks: weekendsBlocked() });
    expect(cell(march(7)).tooltip).toBe(de.weekendBlocked as string);
  });

  it('can be called with no picker', () => {
    expect(weekendsBlocked().validateDate?.(new Date(2026, 2, 7), null, 'single')).toBeFalse();
  });
});
