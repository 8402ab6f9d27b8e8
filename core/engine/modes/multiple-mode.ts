import { DEV_MODE } from '../dev-mode.js';
import { type DatePoint, daysOf, pointsOf } from '../value/date-point.js';
import type { Mode, Points } from './mode.js';

/** Sorts dates. Of two on one day, the later in the list stays. */
const inOrder = (points: Points): DatePoint[] =>
  [...new Map(points.map((point) => [point.day, point])).values()].sort((a, b) =>
    a.day < b.day ? -1 : 1,
  );

/** The dates whose days are, or are not, among the others. */
function filterByDay(points: Points, others: Points, among: boolean): DatePoint[] {
  const days = new Set(daysOf(others));
  return points.filter(({ day }) => days.has(day) === among);
}

/** Any number of days, in order. */
export const multipleMode: Mode = {
  name: 'multiple',
  base: 'multiple',
  unit: 'day',
  isList: true,
  shape: DEV_MODE && 'an array',

  unpack: (value) => (Array.isArray(value) ? value : undefined),
  pack: (dates) => dates,
  arrange: inOrder,

  pick: (point, { points, days }) =>
    days.has(point.day) ? filterByDay(points, [point], false) : [...points, point],
  undoesPick: (day, { days }) => days.has(day),
  complete: (points, previous) =>
    inOrder([...pointsOf(daysOf(points)), ...filterByDay(previous, points, true)]),

  // Only new days are checked, one by one, so that removing a day is never refused.
  check(points, previous, rules, checks) {
    const kept = filterByDay(points, previous, true);
    const all = [...kept, ...filterByDay(points, previous, false)];
    let refusal = all.length > kept.length ? rules.checkCount(all.length) : null;
    for (let index = kept.length; index < all.length; index++) {
      refusal ??= checks.day(all[index].day, null, all, index);
    }
    return refusal;
  },
  checkPick: (day, { days }, rules, checks) =>
    days.has(day) ? null : (checks.day(day, null) ?? rules.checkCount(days.size + 1)),

  pickedDays: (points, previous) => daysOf(filterByDay(points, previous, false)),
  // Plugins see only the days that stay, so that a limit on the count lets days be swapped.
  valueBefore: (points, previous, earlier) => [...filterByDay(points, previous, true), ...earlier],
};
