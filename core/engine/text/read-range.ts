import type { Period } from '../calendar/period.js';
import { shapeOf } from './fold.js';
import { customLayout, type Field, FIELDS, typedLayout } from './layout.js';
import { printedRanges } from './printed-ranges.js';
import { type EndReading, readRangeEnd } from './range-end.js';
import { MAX_RANGE_LENGTH, RANGE_SEPARATOR, readRangeText } from './range-text.js';
import { onlyReading, type Reading } from './read-unit.js';
import type { TextOptions } from './text-options.js';

/** Most typed text has no sign that `Intl` puts in a range, and need not load its patterns. */
const MAY_BE_PRINTED = /[^\d ./-]| -|- /;

/** Reads both ends of a range of periods, as people write it or as `Intl` prints it. */
export function readRange(text: string, period: Period, options: TextOptions): Reading[] {
  const range = readRangeText<EndReading>(
    text,
    (end, other, place) => readRangeEnd(end, period, options, other, place),
    options,
  );
  const written = range.ok ? range.ends : [range];
  const unit = period as Field;
  if (!FIELDS.includes(unit) || text.length > MAX_RANGE_LENGTH || !MAY_BE_PRINTED.test(text)) {
    return written;
  }

  // The field's own form always means what its hint says.
  const { shape } = typedLayout(options, unit);
  const shapes = text.split(RANGE_SEPARATOR).map(shapeOf);
  if (range.ok && (customLayout(options, unit) || shapes.every((each) => each === shape))) {
    return written;
  }
  const printed = printedRanges(text, unit, options);
  if (!printed.length) return written;
  // With a short year or none, it may still have been typed by the hint.
  const [separator] = shape.replace(/\d/g, '');
  const mayFollowHint = range.ok && shapes.length > 1 && shapes[0].slice(1).startsWith(separator);
  const agrees = range.ok && range.ends.every(({ date }, at) => date === printed[0][at].date);
  const rivals: Reading[][] = mayFollowHint || agrees ? [written, ...printed] : printed;
  return [0, 1].map((at) =>
    onlyReading(
      rivals.map((ends) => ends[at]),
      options,
    ),
  );
}
