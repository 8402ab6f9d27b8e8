export type { TimeFormat } from '../engine/time/time-format.js';
export type { TimeMatchContext, TimeMatcher, TimePredicate } from '../engine/time/time-matcher.js';
export type {
  SlotSettings,
  TimeInput,
  TimeOption,
  TimeSettings,
} from '../engine/time/time-settings.js';
export { SMK_TIMEPICKER } from './import-list.js';
export { injectPickerTimes } from './inject-picker-times.js';
export type { TimeAvailabilityLoader } from './loaded-times.js';
export { provideTimepicker, type TimeOptions } from './provide-timepicker.js';
export { injectSlotGrid } from './slots/inject-slot-grid.js';
export type { SlotGrid, TimeSlot } from './slots/slot-grid.js';
export { SmkSlot } from './slots/smk-slot.js';
export { SmkSlots } from './slots/smk-slots.js';
export { type SlotOptions, timeSlots } from './slots/time-slots.js';
export { SmkPickerTime } from './smk-picker-time.js';
export { SmkTimeError } from './smk-time-error.js';
export { SmkTimeField } from './smk-time-field.js';
export { SmkTimeFormValue } from './smk-time-form-value.js';
export { SmkTimeInput } from './smk-time-input.js';
export { SmkTimeLabel } from './smk-time-label.js';
export { SmkTimeList } from './smk-time-list.js';
export { SmkTimeOption } from './smk-time-option.js';
export { SmkTimeToggle } from './smk-time-toggle.js';
export { provideTimepickerHost, SmkTimepicker, type TimepickerOptions } from './smk-timepicker.js';
export type { TimeChoice } from './time-choices.js';
export { timeSupport } from './time-support.js';
