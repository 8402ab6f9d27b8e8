import { SmkCalendar } from './smk-calendar.js';
import { SmkCell } from './smk-cell.js';
import { SmkGrid } from './smk-grid.js';
import { SmkPageButton } from './smk-page-button.js';
import { SmkPeriod } from './smk-period.js';
import { SmkPeriodSelect } from './smk-period-select.js';
import { SmkRangeEnd } from './smk-range-end.js';
import { SmkSpoken } from './smk-spoken.js';
import { SmkStatus } from './smk-status.js';
import { SmkWeekdayCheckbox } from './smk-weekday-checkbox.js';
import { SmkYearButton } from './smk-year-button.js';
import { SmkAction } from '../popup/smk-action.js';
import { SmkOutlet } from '../popup/smk-outlet.js';

/** The directives of a calendar's markup, for a component's `imports`. */
export const SMK_CALENDAR = [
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
] as const;
