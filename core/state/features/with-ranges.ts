import { SPAN_MODES } from '../../engine/modes/span-mode.js';
import { spanText } from '../../engine/text/span-text.js';
import { RangeEnds } from '../value/range-ends.js';
import type { DatepickerFeature, Features } from './features.js';

/** The modes `range`, `week`, `month`, `quarter` and `year`, and the ranges of those. */
export function withRanges(): DatepickerFeature {
  return {
    ranges: {
      modes: SPAN_MODES,
      text: spanText,
      createEnds: (picker, bindings) => new RangeEnds(picker, bindings),
    },
  } satisfies Features;
}
