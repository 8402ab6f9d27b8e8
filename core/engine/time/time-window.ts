import { DAY_MS } from '../calendar/iso-day.js';

/** The times of day that are allowed, both ends included. It crosses midnight if `min` > `max`. */
export interface TimeWindow {
  readonly min?: number;
  readonly max?: number;
}

/** The last millisecond of a day. */
export const END_OF_DAY = 86_399_999;

/** How long the clock takes to get from one time to the next showing of another. */
export const ahead = (from: number, to: number): number => (to - from + DAY_MS) % DAY_MS;

/** The first whole second or minute from a time on. */
export const roundUp = (time: number, unit: number): number => Math.ceil(time / unit) * unit;

/** The end of the window that a time lies beyond, if any. Between the two, it is the nearer. */
export function sideOf(time: number, { min = 0, max = END_OF_DAY }: TimeWindow) {
  if (ahead(min, time) <= ahead(min, max)) return undefined;
  return (min > max ? min - time < time - max : time < min) ? 'min' : 'max';
}

/** How many steps of an interval fit into a window, its start included. */
export const countSteps = (step: number, { min = 0, max = END_OF_DAY }: TimeWindow): number =>
  Math.floor(ahead(min, max) / step) + 1;

/** The times of those steps, from the window's start. */
export const stepsOf = (step: number, window: TimeWindow): number[] =>
  Array.from(
    { length: countSteps(step, window) },
    (_, index) => ((window.min ?? 0) + index * step) % DAY_MS,
  );
