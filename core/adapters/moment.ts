import moment, { type Moment } from 'moment';
import { nextOffset, printOffset } from '../engine/value/offset.js';
import type { ValueAdapter } from '../engine/value/value-adapter.js';

const isValid = (value: unknown): value is Moment => moment.isMoment(value) && value.isValid();

/** The zone that Moment Timezone's `moment.tz.setDefault()` has set, if any. */
const defaultTimeZone = () => (moment as { defaultZone?: { name: string } }).defaultZone?.name;

/**
 * Moment objects, which are never mutated. A day starts in the picker's zone. A date-time keeps
 * the offset or Moment Timezone zone of the one it replaces, and both keep its locale.
 */
export const momentAdapter: ValueAdapter<Moment> = {
  read: (value) => (isValid(value) ? { instant: +value } : undefined),
  write(date, previous) {
    const value = moment(date.instant);
    let given;
    if (isValid(previous)) {
      value.locale(previous.locale());
      if (date.time !== undefined && !previous.isLocal()) {
        // UTC and named zones have an abbreviation; a bare offset reports "UTC" as well.
        const named = previous.isUTC() || previous.zoneAbbr() !== 'UTC';
        if (named) return previous.clone().add(date.instant - +previous, 'ms');
        given = { instant: +previous, offset: previous.utcOffset() };
      }
    }
    if (!given && date.timeZone === defaultTimeZone()) return value;
    // As text, because Moment takes a small number for hours.
    return value.utcOffset(printOffset(nextOffset(date, given)));
  },
  defaultTimeZone,
};
