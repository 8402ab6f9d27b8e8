import { nextOffset, printOffset } from '../engine/value/offset.js';
import type { ValueAdapter } from '../engine/value/value-adapter.js';

/** What the adapter uses of a Day.js object with the `utc` plugin. */
interface DayjsValue<D> {
  valueOf(): number;
  isValid(): boolean;
  isUTC(): boolean;
  utc(): D;
  utcOffset(): number;
  utcOffset(offset: string): D;
  locale(): string;
  locale(name: string): D;
}

/** What the adapter uses of Day.js itself. */
interface DayjsLibrary<D, Plugin> {
  (instant: number): D;
  isDayjs(value: unknown): value is D;
  locale(): string;
  extend(plugin: Plugin): unknown;
}

/** Like `dayjsAdapter`, with the app's own copy of Day.js, such as `dayjs/esm`, and its `utc` plugin. */
export function dayjsAdapterFor<D extends DayjsValue<D>, Plugin>(
  dayjs: DayjsLibrary<D, NoInfer<Plugin>>,
  utc: Plugin,
): ValueAdapter<D> {
  const isValid = (value: unknown): value is D => dayjs.isDayjs(value) && value.isValid();
  return {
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
}
