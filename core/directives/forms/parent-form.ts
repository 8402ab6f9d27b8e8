import { inject } from '@angular/core';
import { ControlContainer, type FormGroupDirective, type NgForm } from '@angular/forms';

/** The directive of the `ngModel` or reactive form around an element, if there is one. */
export function injectParentForm(): NgForm | FormGroupDirective | null {
  const container = inject(ControlContainer, { optional: true });
  return (container?.formDirective as NgForm | FormGroupDirective | null) ?? null;
}
