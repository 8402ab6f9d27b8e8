export { RANGE_SEPARATOR, readRangeText } from './range-text.js';
export { type OpenEnd, printOpenRange } from './open-range.js';
export { formatHint, formatValueText, parseValueText } from './value-text.js';
export type { ValueTextReading } from './mode-text.js';
export { addSeparators } from './add-separators.js';
export { type DateTextReading, formatDateText, parseDateText } from './date-text.js';
export type { DateFormat, TextFailure, TextOptions } from './text-options.js';
export { englishTextMessages, type TextMessages } from './text-messages.js';
