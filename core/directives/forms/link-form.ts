import { DestroyRef, inject, type Provider, untracked } from '@angular/core';
import { NG_VALIDATORS, NgControl } from '@angular/forms';
import { FORM_FIELD } from '@angular/forms/signals';
import type { ControlState } from '../../state/field/shown-error.js';
import { signalFormConnection } from './signal-form-link.js';
import { ValueAccessor } from './value-accessor.js';

/** The providers of a directive that calls `connectForm()`. */
export const formProviders = (): Provider[] => [
  { provide: ValueAccessor, useFactory: () => new ValueAccessor() },
  { provide: NG_VALIDATORS, useExisting: ValueAccessor, multi: true },
];

/**
 * Connects a picker to the form directive on this element, if there is one. The accessor is handed
 * over here and not provided, so that `[formField]` treats the picker as a control of its own kind.
 */
export function connectForm(picker: ControlState): void {
  const here = { self: true, optional: true } as const;
  const directive = inject(NgControl, here);
  if (!directive) return;
  const field = inject(FORM_FIELD, here);
  const { form } = picker.settings;
  const connection = field
    ? signalFormConnection(field, picker)
    : (directive.valueAccessor = inject(ValueAccessor).attach(picker));
  form.set(connection);
  // An input with the form directive can go, or be replaced, while its picker stays.
  inject(DestroyRef).onDestroy(() => untracked(() => form() === connection && form.set(undefined)));
}
