import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import moment from 'moment';
import { dateAdapter, type ValueAdapter } from 'smk-datepicker';
import { dayjsAdapter } from 'smk-datepicker/adapters/dayjs';
import { isoAdapter } from 'smk-datepicker/adapters/iso';
import { luxonAdapter } from 'smk-datepicker/adapters/luxon';
import { momentAdapter } from 'smk-datepicker/adapters/moment';
import { objectAdapter } from 'smk-datepicker/adapters/object';
import { createTemporalAdapters } from 'smk-datepicker/adapters/temporal';
import { utcDateAdapter } from 'smk-datepicker/adapters/utc';
import { Temporal } from 'temporal-polyfill';
import { renderTimed } from './time.fixture';

/** 09:00 on 4 March in New York, written in India. */
const GIVEN = '2026-03-04T19:30:00+05:30';
const temporal = createTemporalAdapters(Temporal);

/** An adapter, a value for it, and the JSON that 14:30 on 12 March in New York should have. */
const CASES: Record<string, [ValueAdapter<unknown>, unknown, unknown]> = {
  Date: [dateAdapter, new Date(GIVEN), '2026-03-12T18:30:00.000Z'],
  'ISO text': [isoAdapter, GIVEN, '2026-03-13T00:00:00+05:30'],
  'UTC dates': [utcDateAdapter, new Date('2026-03-04T09:00Z'), '2026-03-12T14:30:00.000Z'],
  objects: [
    objectAdapter,
    { year: 2026, month: 3, day: 4, hour: 9 },
    { year: 2026, month: 3, day: 12, hour: 14, minute: 30, second: 0 },
  ],
  Luxon: [
    luxonAdapter,
    DateTime.fromISO(GIVEN, { setZone: true }),
    '2026-03-13T00:00:00.000+05:30',
  ],
  Moment: [momentAdapter, moment.parseZone(GIVEN), '2026-03-13T00:00:00+05:30'],
  'Day.js': [dayjsAdapter, dayjs(GIVEN), '2026-03-12T18:30:00.000Z'],
  PlainDateTime: [
    temporal.plainDateTime,
    Temporal.PlainDateTime.from('2026-03-04T09:00'),
    '2026-03-12T14:30:00',
  ],
  ZonedDateTime: [
    temporal.zonedDateTime,
    Temporal.ZonedDateTime.from(`${GIVEN}[Asia/Kolkata]`),
    '2026-03-13T00:00:00+05:30[Asia/Kolkata]',
  ],
};

describe('a date-time that is edited across a clock change', () => {
  for (const [name, [valueAdapter, given, expected]] of Object.entries(CASES)) {
    it(`keeps its form with ${name}`, async () => {
      const { picker, time, value } = await renderTimed({ valueAdapter }, given);
      expect(await picker.getText()).toBe('3/4/2026 9:00 AM');
      await (await time()).enterText('14:30');
      await picker.pick('2026-03-12');

      const result = value();
      // Moment's JSON is always in UTC.
      const json = moment.isMoment(result) ? result.format() : JSON.parse(JSON.stringify(result));
      expect(json).toEqual(expected);
      expect(await picker.getText()).toBe('3/12/2026 2:30 PM');
    });
  }
});
