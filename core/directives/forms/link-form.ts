import { DestroyRef, inject, type Provider, untracked } from '@angular/core';
import { NG_VALIDATORS, NgControl } from '@angular/forms';
import { FORM_FIELD } from '@angular/forms/signals';
import type { FieldMachine } from '../../state/field/field-machine.js';
import type { FormLink } from '../../state/field/form-link.js';
import type { LinkedField } from './linked-field.js';
import { signalFormLink } from './signal-form-link.js';
import { ValueAccessor } from './value-accessor.js';

/** The providers of a directive that calls `linkForm()`. */
export const formProviders = (): Provider[] => [
  { provide: ValueAccessor, useFactory: () => new ValueAccessor() },
  { provide: NG_VALIDATORS, useExisting: ValueAccessor, multi: true },
];

/**
 * A link to the form directive on this element, if there is one. The accessor is handed
 * over here and not provided, so that `[formField]` treats the picker as a control of its own kind.
 */
export function createFormLink(field: LinkedField): FormLink | undefined {
  const here = { self: true, optional: true } as const;
  const directive = inject(NgControl, here);
  if (!directive) return undefined;
  const formField = inject(FORM_FIELD, here);
  return formField
    ? signalFormLink(formField, field)
    : (directive.valueAccessor = inject(ValueAccessor).attach(field, directive));
}

/** Links a field to the form directive on this element, if there is one. */
export function linkForm(machine: FieldMachine): void {
  const link = createFormLink(machine);
  if (!link) return;
  machine.setLink(link);
  // An input with the form directive can go, or be replaced, while its picker stays.
  inject(DestroyRef).onDestroy(() =>
    untracked(() => machine.link() === link && machine.setLink(undefined)),
  );
}
