import { multipleMode } from '../../engine/modes/multiple-mode.js';
import { listText } from '../../engine/text/list-text.js';
import type { DatepickerFeature, Features } from './features.js';

/** The mode `multiple`. */
export function withMultiple(): DatepickerFeature {
  return { multiple: { modes: [multipleMode], text: listText } } satisfies Features;
}
