import { type Features, joinFeatures } from './features.js';
import { withAvailability } from './with-availability.js';
import { withCalendar } from './with-calendar.js';
import { withMultiple } from './with-multiple.js';
import { withPlugins } from './with-plugins.js';
import { withRanges } from './with-ranges.js';

/** What `SmkDatepicker` and `createDatepickerController()` have. */
export const allFeatures = (): Features =>
  joinFeatures([withCalendar(), withRanges(), withMultiple(), withPlugins(), withAvailability()]);
