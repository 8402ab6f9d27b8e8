import { SmkFor } from '../directives/attach/smk-for.js';
import { SmkPickerTime } from './smk-picker-time.js';
import { SmkTimeError } from './smk-time-error.js';
import { SmkTimeField } from './smk-time-field.js';
import { SmkTimeFormValue } from './smk-time-form-value.js';
import { SmkTimeInput } from './smk-time-input.js';
import { SmkTimeLabel } from './smk-time-label.js';
import { SmkTimeList } from './smk-time-list.js';
import { SmkTimeOption } from './smk-time-option.js';
import { SmkTimeToggle } from './smk-time-toggle.js';
import { SmkTimepicker } from './smk-timepicker.js';

/** All the directives of a time field, for a component's `imports`. */
export const SMK_TIMEPICKER = [
  SmkFor,
  SmkPickerTime,
  SmkTimeError,
  SmkTimeField,
  SmkTimeFormValue,
  SmkTimeInput,
  SmkTimeLabel,
  SmkTimeList,
  SmkTimeOption,
  SmkTimeToggle,
  SmkTimepicker,
] as const;
