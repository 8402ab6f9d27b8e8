import dayjs, { type Dayjs } from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import { nextOffset, printOffset } from '../engine/value/offset.js';
import type { ValueAdapter } from '../engine/value/value-adapter.js';

const isValid = (value: unknown): value is Dayjs => dayjs.isDayjs(value) && value.isValid();

/**
 * Day.js objects. A day starts in the picker's zone. A date-time keeps the offset of the one it
 * replaces, and both keep its locale. Adds Day.js's `utc` plugin once an offset is needed.
 */
export const dayjsAdapter: ValueAdapter<Dayjs> = {
  read: (value) => (isValid(value) ? { instant: +value } : undefined),
  write(date, previous) {
    const before = isValid(previous) ? previous : undefined;
    const local = dayjs(date.instant).locale(before?.locale() ?? dayjs.locale());
    const timed = date.time === undefined ? undefined : before;
    // Without the plugin there is no `isUTC`, and every value is local.
    if (timed?.isUTC?.()) return local.utc();
    const hasOffset = timed && timed.utcOffset() !== dayjs(+timed).utcOffset();
    if (!hasOffset && !date.timeZone) return local;

    dayjs.extend(utc);
    const given = hasOffset ? { instant: +timed, offset: timed.utcOffset() } : undefined;
    const shifted = local.utcOffset(printOffset(nextOffset(date, given)));
    // Day.js holds an offset as a shifted local date, which can slip near the system's clock changes.
    return +shifted === date.instant ? shifted : local;
  },
};
