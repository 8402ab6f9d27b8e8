import { pickerHooks } from '../hooks/picker-hooks.js';
import type { DatepickerFeature, Features } from './features.js';

/** The options `plugins` and `hooks`. */
export function withPlugins(): DatepickerFeature {
  return { plugins: pickerHooks } satisfies Features;
}
