// What a lazy picker's chunk imports. The main entry point has all of it too.
export { SmkClose } from '../directives/popup/smk-close.js';
export { SmkStatus } from '../directives/calendar/smk-status.js';
export { type PeriodOption, SmkPeriodSelect } from '../directives/calendar/smk-period-select.js';
export { SmkPageButton } from '../directives/calendar/smk-page-button.js';
export { SmkYearButton } from '../directives/calendar/smk-year-button.js';
export { SmkRangeEnd } from '../directives/calendar/smk-range-end.js';
export { SmkOpenEnd } from '../directives/calendar/smk-open-end.js';
export { SmkPeriod } from '../directives/calendar/smk-period.js';
export { SmkGrid } from '../directives/calendar/smk-grid.js';
export { SmkCalendar } from '../directives/calendar/smk-calendar.js';
export { SmkWeekdayCheckbox } from '../directives/calendar/smk-weekday-checkbox.js';
export { SmkPopup } from '../directives/popup/smk-popup.js';
export { SmkCell } from '../directives/calendar/smk-cell.js';
export { SMK_CALENDAR } from '../directives/calendar/import-list.js';
// `SMK_CALENDAR` lists these, and Angular imports a list's members from where the list came.
export { SmkSpoken } from '../directives/calendar/smk-spoken.js';
export { SmkAction } from '../directives/popup/smk-action.js';
export { SmkOutlet } from '../directives/popup/smk-outlet.js';
