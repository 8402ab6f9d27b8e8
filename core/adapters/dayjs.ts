import dayjs, { type Dayjs } from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import type { ValueAdapter } from '../engine/value/value-adapter.js';
import { dayjsAdapterFor } from './own-dayjs.js';

/**
 * Day.js objects. A day starts in the picker's zone. A date-time keeps the offset of the one it
 * replaces, and both keep its locale. Adds Day.js's `utc` plugin once an offset is needed.
 */
export const dayjsAdapter: ValueAdapter<Dayjs> = /* @__PURE__ */ dayjsAdapterFor(dayjs, utc);
