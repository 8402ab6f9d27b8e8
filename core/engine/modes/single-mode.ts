import { DEV_MODE } from '../dev-mode.js';
import { daysOf } from '../value/date-point.js';
import type { Mode } from './mode.js';

/** One date. */
export const singleMode: Mode = {
  name: 'single',
  base: 'single',
  unit: 'day',
  hasTimes: true,
  shape: DEV_MODE && 'a date',

  unpack: (value) => [value],
  pack: ([date]) => date,
  arrange: ([point]) => [point],

  pick: (point) => [point],
  undoesPick: () => false,
  // A time field may share this value, so only the day changes.
  complete: ([{ day }], [previous]) => [
    previous?.day === day ? previous : { day, time: previous?.time },
  ],
  // Plugins never see the day that they judge as part of the current value.
  check: ([{ day }], [previous], _, checks) =>
    checks.day(day, null, previous?.day === day ? [] : undefined),

  pickedDays: daysOf,
  valueBefore: (_, previous) => previous,
};
