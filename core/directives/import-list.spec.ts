import { SMK_CALENDAR } from './calendar/import-list.js';
import { SMK_DATEPICKER } from './import-list.js';

describe('SMK_DATEPICKER', () => {
  it('begins with the directives of SMK_CALENDAR', () => {
    expect(SMK_DATEPICKER[0]).toEqual(SMK_CALENDAR);
  });
});
