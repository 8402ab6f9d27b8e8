import { isBlank, isRangeObject } from '../value/date-point.js';
import type { ValueShape } from './mode.js';

/** `{ start, end }`, for what reads such a value and needs none of a range's rules. */
export const rangeShape: ValueShape = {
  isRange: true,
  unpack(value) {
    const ends = isRangeObject(value) ? [value.start, value.end] : undefined;
    return ends?.every(isBlank) ? [] : ends;
  },
  arrange: (points) => [points[0], points.at(-1)!],
};
