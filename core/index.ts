// Bundlers emit modules in the order of these exports, and this order compresses best.
export { provideDatepicker } from './state/options/provide-datepicker.js';
export {
  type DatepickerMode,
  dateAdapter,
  type DateErrorKey,
  type DateFormat,
  type DateInput,
  type DateMatcher,
  type DatepickerMessages,
  type AnyDatepickerMode,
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
  type OpenDateRange,
  type OpenRangeOption,
  type PickerInput,
  type PickerValue,
  type SelectionStrategy,
  type ValueAdapter,
} from './engine/index.js';
export { createDatepickerController } from './state/create-datepicker-controller.js';
export { SmkInputControl } from './directives/forms/smk-input-control.js';
export { SmkSpoken } from './directives/calendar/smk-spoken.js';
export { SmkError } from './directives/field/smk-error.js';
export { combinePlugins } from './state/hooks/combine-plugins.js';
export { type DatepickerAction, SmkAction } from './directives/popup/smk-action.js';
export { DatepickerController, type DatepickerField } from './state/datepicker-controller.js';
export { SmkInput } from './directives/field/smk-input.js';
export { SmkLabel } from './directives/field/smk-label.js';
export { SmkField } from './directives/field/smk-field.js';
export { SmkTrigger } from './directives/popup/smk-trigger.js';
export { SmkLazyPanel } from './directives/popup/smk-lazy-panel.js';
export type { PanelLoader } from './directives/popup/panel-chunk.js';
export { provideDatepickerBase, SmkDatepickerBase } from './directives/host/smk-datepicker-base.js';
export { provideDatepickerHost, SmkDatepicker } from './directives/host/smk-datepicker.js';
export type { DatepickerFeature } from './state/features/features.js';
export { withCalendar } from './state/features/with-calendar.js';
export { withRanges } from './state/features/with-ranges.js';
export { withMultiple } from './state/features/with-multiple.js';
export { withPlugins } from './state/features/with-plugins.js';
export { withAvailability } from './state/features/with-availability.js';
export { SmkValidity } from './directives/forms/smk-validity.js';
export { SmkFormValue } from './directives/forms/smk-form-value.js';
export { SmkOutlet } from './directives/popup/smk-outlet.js';
export { SmkFor } from './directives/attach/smk-for.js';
export { SmkEndControl } from './directives/forms/smk-end-control.js';
export { SMK_DATEPICKER } from './directives/import-list.js';
export { SmkClose } from './directives/popup/smk-close.js';
export { SmkStatus } from './directives/calendar/smk-status.js';
export { type PeriodOption, SmkPeriodSelect } from './directives/calendar/smk-period-select.js';
export { SmkPageButton } from './directives/calendar/smk-page-button.js';
export { SmkYearButton } from './directives/calendar/smk-year-button.js';
export { SmkRangeEnd } from './directives/calendar/smk-range-end.js';
export { SmkOpenEnd } from './directives/calendar/smk-open-end.js';
export { SmkPeriod } from './directives/calendar/smk-period.js';
export { SmkGrid } from './directives/calendar/smk-grid.js';
export { SmkCalendar } from './directives/calendar/smk-calendar.js';
export { SmkWeekdayCheckbox } from './directives/calendar/smk-weekday-checkbox.js';
export { SmkPopup } from './directives/popup/smk-popup.js';
export { SmkCell } from './directives/calendar/smk-cell.js';
export { SMK_CALENDAR } from './directives/calendar/import-list.js';

export type {
  AvailabilityLoader,
  AvailabilityStatus,
} from './state/availability/availability-loader.js';
export type {
  CalendarCell,
  CalendarGrid,
  CalendarRow,
  CalendarWeekday,
} from './state/calendar/calendar-grid.js';
export type { Calendar } from './state/calendar/calendar.js';
export type {
  CalendarView,
  ControllerOptions,
  DateClasses,
  DateClassFunction,
  DatepickerEvents,
  DatepickerOptions,
  DatepickerSettings,
  VisiblePeriod,
} from './state/options/datepicker-options.js';
export type { PopupPlacement } from './state/options/placement.js';
export type { FieldPart } from './state/field/value-editor.js';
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
export type { CalendarNotice } from './state/value/selection-commands.js';
export type { TimeSupport } from './state/options/time-support.js';
export type { DatepickerTypes, OpenRangeInput } from './directives/host/picker-types.js';
