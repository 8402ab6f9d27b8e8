export { CalendarHarness } from './calendar-harness.js';
export { CellHarness, type CellState } from './cell-harness.js';
export { DatepickerHarness } from './datepicker-harness.js';
export type { PickerFilters } from './field-harness.js';
export { PresetHarness } from './preset-harness.js';
export { SlotsHarness } from './slots-harness.js';
export { TimepickerHarness } from './timepicker-harness.js';
