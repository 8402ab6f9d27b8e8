export { SmkFormValue } from './directives/forms/smk-form-value.js';
export { SmkInputControl } from './directives/forms/smk-input-control.js';
export type { DatepickerTypes } from './directives/picker-types.js';
export { type DatepickerAction, SmkAction } from './directives/smk-action.js';
export { SmkCalendar } from './directives/smk-calendar.js';
export { SmkCell } from './directives/smk-cell.js';
export { provideDatepickerHost, SmkDatepicker } from './directives/smk-datepicker.js';
export { SmkError } from './directives/smk-error.js';
export { SmkField } from './directives/smk-field.js';
export { SmkGrid } from './directives/smk-grid.js';
export { SmkInput } from './directives/smk-input.js';
export { SmkLabel } from './directives/smk-label.js';
export { SmkPageButton } from './directives/smk-page-button.js';
export { type PeriodOption, SmkPeriodSelect } from './directives/smk-period-select.js';
export { SmkPeriod } from './directives/smk-period.js';
export { SmkPopup } from './directives/smk-popup.js';
export { SmkStatus } from './directives/smk-status.js';
export { SmkTrigger } from './directives/smk-trigger.js';
export { SmkWeekdayCheckbox } from './directives/smk-weekday-checkbox.js';
export {
  dateAdapter,
  type DateErrorKey,
  type DateFormat,
  type DateInput,
  type DateMatcher,
  type DatepickerMessages,
  type DatepickerMode,
  type DatePredicate,
  type DateProblem,
  type DateRange,
  type DaySpan,
  type HolidayProvider,
  type IsoDay,
  type LocaleInfo,
  type MatchContext,
  type Message,
  type MessageParams,
  type PickerInput,
  type PickerValue,
  type SelectionStrategy,
  type ValueAdapter,
} from './engine/index.js';
export type { AvailabilityLoader, AvailabilityStatus } from './state/availability-loader.js';
export type {
  CalendarCell,
  CalendarGrid,
  CalendarRow,
  CalendarWeekday,
} from './state/calendar-grid.js';
export type { Calendar } from './state/calendar.js';
export { createDatepickerController } from './state/create-datepicker-controller.js';
export { DatepickerController, type DatepickerField } from './state/datepicker-controller.js';
export type {
  CalendarView,
  ControllerOptions,
  DatepickerEvents,
  DatepickerOptions,
  DatepickerSettings,
  VisiblePeriod,
} from './state/datepicker-options.js';
export type { FieldPart } from './state/field.js';
export { combinePlugins } from './state/hooks/combine-plugins.js';
export type {
  DateFormatHook,
  DatepickerHooks,
  DatepickerPlugin,
  DatepickerValue,
  DayCellRenderHook,
  EventHook,
  KeyboardShortcutContext,
  KeyboardShortcutHelp,
  KeyboardShortcutHook,
  ValidationHook,
} from './state/hooks/datepicker-hooks.js';
export type { CalendarNotice } from './state/picks.js';
export { provideDatepicker } from './state/provide-datepicker.js';
export type { TimeSupport } from './state/time-support.js';
