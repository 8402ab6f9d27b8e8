import { LoadedDays } from '../availability/availability.js';
import { loadNeeded } from '../availability/load-needed.js';
import type { DatepickerFeature, Features } from './features.js';

/** The option `availability`. */
export function withAvailability(): DatepickerFeature {
  return {
    availability: { create: (options) => new LoadedDays(options), load: loadNeeded },
  } satisfies Features;
}
