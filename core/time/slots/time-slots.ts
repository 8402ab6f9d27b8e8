import type { Signal } from '@angular/core';
import { DEFAULT_MINUTES } from '../../engine/time/time-list.js';
import { DEV_MODE } from '../../engine/dev-mode.js';
import { invalid } from '../../engine/report.js';
import { SlotRules } from '../../engine/time/slot-rules.js';
import type { DateLimits } from '../../engine/time/time-rules.js';
import type { SlotSettings } from '../../engine/time/time-settings.js';
import { zoneSuffix } from '../../engine/time/zone-name.js';
import { instantOf } from '../../engine/value/date-point.js';
import type { Options } from '../../state/options/options.js';
import type { TimeSupport } from '../../state/options/time-support.js';
import { dateTimeText, loadedTimesOf, timeLoading } from '../picker-times.js';
import {
  type LoaderSetting,
  readSignals,
  resolveTimeSettings,
  type WithAnyDates,
} from '../provide-timepicker.js';

type Settings = WithAnyDates<SlotSettings> & LoaderSetting;

/** The settings of a picker's slots, each of which may be a signal. */
export type SlotOptions = { [K in keyof Settings]?: Settings[K] | Signal<Settings[K]> };

/**
 * Makes a picker book one slot of a day, in the mode `single`. The value is the slot's start. Give the
 * result as the picker's `time`.
 */
export function timeSlots(options: SlotOptions = {}): TimeSupport {
  return {
    kind: 'time',
    options,
    settings() {
      const own: SlotSettings = readSignals(options);
      return { ...own, duration: own.duration ?? own.interval ?? DEFAULT_MINUTES };
    },
    timesFor(picker, formLimits) {
      const rules = slotRulesOf(options, picker, formLimits);
      if (!rules) return undefined;
      return {
        ...dateTimeText(rules.shown),
        slots: rules,
        print: ([point], _, context) =>
          rules.shown.printPoint(point) + zoneSuffix(instantOf(point, context.timeZone), context),
        // A time is never guessed: a day stays without one, and is refused until it has a slot.
        complete: (points) => points,
        awaitsTime: ({ time }) => time === undefined,
        check: (points) => rules.checkValue(points),
        checkDay: (day) => rules.checkDay(day),
        load: timeLoading(loadedTimesOf(picker), ({ day }) => rules.venueDays(day)),
      };
    },
  };
}

/** The rules of a picker's slots, unless its mode cannot have any. */
function slotRulesOf(
  options: SlotOptions,
  picker: Options,
  formLimits: DateLimits,
): SlotRules | undefined {
  const { name } = picker.activeMode();
  if (name !== 'single') {
    picker.report(
      invalid(
        'mode',
        name,
        DEV_MODE && `timeSlots() goes with the mode "single", not with "${name}".`,
      ),
    );
    return undefined;
  }
  const { duration, venueTimeZone }: SlotSettings = readSignals(options);
  return new SlotRules(
    { ...resolveTimeSettings([options], picker.injector), duration, venueTimeZone },
    [picker, formLimits],
    picker.context(),
    loadedTimesOf(picker).test(),
  );
}
