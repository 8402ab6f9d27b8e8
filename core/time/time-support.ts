import { RANGE_SEPARATOR } from '../engine/text/index.js';
import { dateTimeHint, parseDateTimeText } from '../engine/time/date-time-text.js';
import { fitTimes } from '../engine/time/fit-times.js';
import { TimeRules } from '../engine/time/time-rules.js';
import { instantOf } from '../engine/value/date-point.js';
import { offsetMinutes, printOffset } from '../engine/value/offset.js';
import type { TimeSupport } from '../state/options/time-support.js';
import { resolveTimeSettings, type TimeOptions } from './provide-timepicker.js';

/**
 * Makes a picker edit times too, in the modes `single` and `range`. Give the result as the picker's
 * `time`. Any option may be a signal.
 */
export function timeSupport(options: TimeOptions = {}): TimeSupport {
  return {
    kind: 'time',
    options,
    timesFor(picker, formLimits) {
      if (!picker.activeMode().hasTimes) return undefined;
      const context = picker.context();
      const settings = resolveTimeSettings([options], picker.injector);
      const rules = new TimeRules(settings, [picker, formLimits], context);
      return {
        hint: (mode) => dateTimeHint(!!mode.isRange, rules),
        print: (points) => points.map((point) => rules.printPoint(point)).join(RANGE_SEPARATOR),
        parse: (text, mode, context, previous) =>
          parseDateTimeText(text, !!mode.isRange, previous, rules, context.text),
        complete: (points, previous) => fitTimes(points, previous, rules),
        check: (points) => rules.checkValue(points),
        isoText(point) {
          const instant = instantOf(point, context.timeZone);
          const offset = offsetMinutes(instant, context.timeZone);
          const wall = new Date(instant + offset * 60_000).toISOString();
          return wall.replace(/(\.000)?Z/, printOffset(offset));
        },
      };
    },
  };
}
