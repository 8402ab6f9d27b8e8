import { SmkFor } from './attach/smk-for.js';
import { SmkCalendar } from './calendar/smk-calendar.js';
import { SmkCell } from './calendar/smk-cell.js';
import { SmkGrid } from './calendar/smk-grid.js';
import { SmkOpenEnd } from './calendar/smk-open-end.js';
import { SmkPageButton } from './calendar/smk-page-button.js';
import { SmkPeriod } from './calendar/smk-period.js';
import { SmkPeriodSelect } from './calendar/smk-period-select.js';
import { SmkRangeEnd } from './calendar/smk-range-end.js';
import { SmkSpoken } from './calendar/smk-spoken.js';
import { SmkStatus } from './calendar/smk-status.js';
import { SmkWeekdayCheckbox } from './calendar/smk-weekday-checkbox.js';
import { SmkYearButton } from './calendar/smk-year-button.js';
import { SmkError } from './field/smk-error.js';
import { SmkField } from './field/smk-field.js';
import { SmkInput } from './field/smk-input.js';
import { SmkLabel } from './field/smk-label.js';
import { SmkEndControl } from './forms/smk-end-control.js';
import { SmkFormValue } from './forms/smk-form-value.js';
import { SmkInputControl } from './forms/smk-input-control.js';
import { SmkValidity } from './forms/smk-validity.js';
import { SmkDatepicker } from './host/smk-datepicker.js';
import { SmkAction } from './popup/smk-action.js';
import { SmkClose } from './popup/smk-close.js';
import { SmkOutlet } from './popup/smk-outlet.js';
import { SmkPopup } from './popup/smk-popup.js';
import { SmkTrigger } from './popup/smk-trigger.js';

/** All the directives of a date picker, for a component's `imports`. */
export const SMK_DATEPICKER = [
  // These are `SMK_CALENDAR`. Angular can read a list's declaration only if its own file names each member.
  [
    SmkAction,
    SmkCalendar,
    SmkCell,
    SmkGrid,
    SmkOutlet,
    SmkPageButton,
    SmkPeriod,
    SmkPeriodSelect,
    SmkRangeEnd,
    SmkSpoken,
    SmkStatus,
    SmkWeekdayCheckbox,
    SmkYearButton,
  ],
  SmkClose,
  SmkDatepicker,
  SmkEndControl,
  SmkError,
  SmkField,
  SmkFor,
  SmkFormValue,
  SmkInput,
  SmkInputControl,
  SmkLabel,
  SmkOpenEnd,
  SmkPopup,
  SmkTrigger,
  SmkValidity,
] as const;
