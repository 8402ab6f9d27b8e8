import { Directive, input } from '@angular/core';
import type { DatepickerSettings } from '../../state/options/datepicker-options.js';
import { optionalBoolean } from './optional.js';

/** The inputs that a picker and a time field both have. */
@Directive({
  // These name and describe the field, and have no meaning on the host.
  host: {
    '[attr.aria-label]': 'null',
    '[attr.aria-labelledby]': 'null',
    '[attr.aria-describedby]': 'null',
  },
})
export abstract class ControlInputs {
  readonly locale = input<string>();
  readonly timeZone = input<string>();
  readonly messages = input<DatepickerSettings['messages']>();
  readonly disabled = input(undefined, { transform: optionalBoolean });
  readonly readonly = input(undefined, { transform: optionalBoolean });
  readonly required = input(undefined, { transform: optionalBoolean });

  /** The name under which a plain `<form>` submits the value. */
  readonly name = input<string>();
  /** The id of the field, for a `<label for>` elsewhere. */
  readonly inputId = input<string>();
  /** Replaces the hint in the empty field. */
  readonly placeholder = input<string>();
  /** Replaces the locale's direction. */
  readonly dir = input<string>();
  readonly ariaLabel = input<string | null>(null, { alias: 'aria-label' });
  readonly ariaLabelledby = input<string | null>(null, { alias: 'aria-labelledby' });
  readonly ariaDescribedby = input<string | null>(null, { alias: 'aria-describedby' });
}
