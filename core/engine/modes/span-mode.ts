import { clampDay, type DaySpan, type IsoDay, overlaps } from '../calendar/iso-day.js';
import { type Period, periodOf } from '../calendar/period.js';
import { DEV_MODE } from '../dev-mode.js';
import { checkSpan } from '../rules/check-span.js';
import type { Rules } from '../rules/rules.js';
import { daysOf, pointsOf } from '../value/date-point.js';
import { datesIn, openRange } from '../value/open-range.js';
import type { DatepickerMode, AnyDatepickerMode, Mode } from './mode.js';
import { rangeShape } from './range-shape.js';

/** Every mode whose value is `{ start, end }`. */
export const SPAN_MODES: readonly Mode[] = /* @__PURE__ */ (() => [
  spanMode('range', 'day', 'range'),
  spanMode('week', 'week', 'week'),
  spanMode('month', 'month', 'month'),
  spanMode('quarter', 'quarter', 'quarter'),
  spanMode('year', 'year', 'year'),
  spanMode('week-range', 'week', 'range'),
  spanMode('month-range', 'month', 'month-range'),
  spanMode('quarter-range', 'quarter', 'range'),
  spanMode('year-range', 'year', 'range'),
])();

/** A start and an end: one whole period, or a range of them. */
function spanMode(name: AnyDatepickerMode, unit: Period, base: DatepickerMode): Mode {
  const isRange = name !== unit;
  /** One edge of a day's period. A limit inside the period cuts it short. */
  const edge = (day: IsoDay, side: keyof DaySpan, { limits, context }: Rules) => {
    const period = periodOf(day, unit, context);
    // A period wholly beyond a limit stays there, for the rules to refuse.
    return overlaps(period, limits) ? clampDay(period[side], limits) : period[side];
  };
  const wholePeriods = ([start, end]: IsoDay[], rules: Rules) =>
    pointsOf([edge(start, 'start', rules), edge(end, 'end', rules)]);

  return {
    ...rangeShape,
    name,
    base,
    unit,
    hasEnds: true,
    isRange,
    hasTimes: unit === 'day',
    endMode: isRange && unit !== 'day' ? spanMode(unit, unit, unit) : undefined,
    shape: DEV_MODE && '{ start, end }',

    pack: ([start, end]) => ({ start, end }),

    pick({ day }, { anchor, openEnd }, rules) {
      if (openEnd) return openRange(openEnd, { day });
      if (rules.strategy) {
        const span = rules.strategy(day, anchor);
        return span && pointsOf([span.start, span.end]);
      }
      return isRange && !anchor ? null : wholePeriods([day, anchor ?? day].sort(), rules);
    },
    undoesPick: (day, { anchor }) => day === anchor,
    complete: (points, _, rules) =>
      unit === 'day' || rules.strategy
        ? pointsOf(daysOf(points))
        : wholePeriods(daysOf(points), rules),
    check: (points, _, rules, checks) => checkSpan(points, rules, checks),

    // A week, a month, a quarter or a year is one pick, however it is chosen.
    pickedDays: (points) => [...new Set(daysOf(datesIn(points).slice(0, isRange ? 2 : 1)))],
    valueBefore: (_, previous, earlier) => (earlier.length ? earlier : previous),
  };
}
