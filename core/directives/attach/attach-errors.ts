import { DEV_MODE } from '../../engine/dev-mode.js';
import { datepickerError, invalid, show } from '../../engine/report.js';

export const notAPicker = () =>
  datepickerError(
    invalid(
      'smkFor',
      null,
      DEV_MODE &&
        'smkFor needs a date picker or a time field, as in <input [smkFor]="due"> beside <app-date-popup #due />. Check the brackets, and that the component is imported.',
    ),
  );

export const notAPart = (part: unknown) =>
  datepickerError(
    invalid(
      'smkPart',
      part,
      DEV_MODE &&
        `smkPart must be "start" or "end", on an input of a date picker, not ${show(part)}.`,
    ),
  );

export const secondInput = () =>
  datepickerError(
    invalid(
      'smkFor',
      null,
      DEV_MODE &&
        'Two inputs with values of their own are attached to one popup. Give each its own popup, or give the two ends of a range smkPart="start" and smkPart="end".',
    ),
  );
