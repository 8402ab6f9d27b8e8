import { toIsoDay } from '../engine/calendar/iso-day.js';
import type { ValueAdapter } from '../engine/value/value-adapter.js';

/** A Gregorian day, in which January is 1, and perhaps a wall time in the picker's zone. */
export interface DateObject {
  year: number;
  month: number;
  day: number;
  hour?: number;
  minute?: number;
  second?: number;
  millisecond?: number;
}

const isBelow = (value: number, limit: number) =>
  Number.isInteger(value) && value >= 0 && value < limit;

/** Plain `{ year, month, day }` objects, with `hour`, `minute` and `second` when there is a time. */
export const objectAdapter: ValueAdapter<DateObject> = {
  read(value) {
    const fields = Object(value) as DateObject;
    const { year, month, hour = 0, minute = 0, second = 0, millisecond = 0 } = fields;
    const day =
      [year, month, fields.day].every(Number.isInteger) && toIsoDay(year, month, fields.day);
    const validTime =
      isBelow(hour, 24) && isBelow(minute, 60) && isBelow(second, 60) && isBelow(millisecond, 1000);
    if (!day || !validTime) return undefined;
    const time = ((hour * 60 + minute) * 60 + second) * 1000 + millisecond;
    return time || fields.hour === 0 ? { day, time } : { day };
  },
  write(date) {
    const [year, month, day] = date.day.split('-').map(Number);
    if (date.time === undefined) return { year, month, day };
    const clock = new Date(date.time);
    const millisecond = clock.getUTCMilliseconds();
    return {
      year,
      month,
      day,
      hour: clock.getUTCHours(),
      minute: clock.getUTCMinutes(),
      second: clock.getUTCSeconds(),
      ...(millisecond ? { millisecond } : {}),
    };
  },
};
