import type { IsoDay } from '../engine/calendar/iso-day.js';
import { RANGE_SEPARATOR } from '../engine/text/index.js';
import { dateTimeHint, parseDateTimeText } from '../engine/time/date-time-text.js';
import type { TimeRules } from '../engine/time/time-rules.js';
import { type DatePoint, instantOf } from '../engine/value/date-point.js';
import { offsetMinutes, printOffset } from '../engine/value/offset.js';
import type { Options } from '../state/options/options.js';
import type { DateText, PickerTimes } from '../state/options/time-support.js';
import { LoadedTimes } from './loaded-times.js';
import { resolveTimeSettings } from './provide-timepicker.js';

/** How a picker with times prints and parses its dates. */
export function dateTimeText(rules: TimeRules): DateText & Pick<PickerTimes, 'isoText'> {
  const { timeZone } = rules.context;
  return {
    hint: (mode) => dateTimeHint(!!mode.isRange, rules),
    print: (points) => points.map((point) => rules.printPoint(point)).join(RANGE_SEPARATOR),
    parse: (text, mode, context, previous) =>
      parseDateTimeText(text, !!mode.isRange, previous, rules, context.text),
    isoText(point) {
      const instant = instantOf(point, timeZone);
      const offset = offsetMinutes(instant, timeZone);
      const wall = new Date(instant + offset * 60_000).toISOString();
      return wall.replace(/(\.000)?Z/, printOffset(offset));
    },
  };
}

const LOADED = /* @__PURE__ */ new WeakMap<object, LoadedTimes>();

/** The times that one picker has loaded. Several pickers may share one `timeSupport()`. */
export function loadedTimesOf(picker: Options): LoadedTimes {
  if (!LOADED.has(picker)) {
    const loader = () =>
      resolveTimeSettings([picker.time?.options ?? {}], picker.injector).timeAvailability;
    LOADED.set(picker, new LoadedTimes(loader, picker.context));
  }
  return LOADED.get(picker)!;
}

/** How a picker loads times. `daysFor` gives the days to ask the loader about for one date. */
export function timeLoading(
  loaded: LoadedTimes,
  daysFor: (point: DatePoint) => IsoDay[],
): PickerTimes['load'] {
  let wasShown = false;
  return (value, shown) => {
    // The value comes first, so that it takes over the request of a calendar that a pick has closed.
    loaded.need('value', value.flatMap(daysFor));
    loaded.show('calendar', shown?.flatMap(daysFor) ?? []);
    if (wasShown && !shown) loaded.forget();
    wasShown = !!shown;
    return () => loaded.abortAll();
  };
}
