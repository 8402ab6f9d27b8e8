import { fitTimes } from '../engine/time/fit-times.js';
import { TimeRules } from '../engine/time/time-rules.js';
import type { TimeSupport } from '../state/options/time-support.js';
import { dateTimeText, loadedTimesOf, timeLoading } from './picker-times.js';
import { readSignals, resolveTimeSettings, type TimeOptions } from './provide-timepicker.js';

/**
 * Makes a picker edit times too, in the modes `single` and `range`. Give the result as the picker's
 * `time`. Any option may be a signal.
 */
export function timeSupport(options: TimeOptions = {}): TimeSupport {
  return {
    kind: 'time',
    options,
    settings: () => readSignals(options),
    timesFor(picker, formLimits) {
      if (!picker.activeMode().hasTimes) return undefined;
      const settings = resolveTimeSettings([options], picker.injector);
      const loaded = loadedTimesOf(picker);
      const rules = new TimeRules(settings, [picker, formLimits], picker.context(), loaded.test());
      return {
        ...dateTimeText(rules),
        complete: (points, previous) => fitTimes(points, previous, rules),
        check: (points) => rules.checkValue(points),
        checkDay: (day) => rules.checkDay(day),
        load: timeLoading(loaded, ({ day }) => [day]),
      };
    },
  };
}
