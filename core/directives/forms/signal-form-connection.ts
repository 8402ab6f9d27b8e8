import { computed, effect, signal, untracked } from '@angular/core';
import { type FormField, transformedValue, type ValidationError } from '@angular/forms/signals';
import type { ControlState } from '../../state/control-state.js';
import type { FormConnection } from '../../state/form-connection.js';

/**
 * Joins a picker to `[formField]`, which passes the value itself through `value` and `valueChange`.
 * It needs the injection context of the element that has the directive.
 */
export function signalFormConnection(
  { state }: FormField<unknown>,
  { problem, value }: ControlState,
): FormConnection {
  const error = computed<ValidationError | undefined>(() => {
    const found = problem();
    return found ? { kind: found.error, message: found.message } : undefined;
  });
  // This is the one public way for a control to give errors to its field in both majors.
  const reporter = transformedValue<null, ValidationError | undefined>(signal(null) as never, {
    parse: (error) => ({ error }),
    format: () => undefined,
  });
  const report = () => {
    const current = error();
    if (reporter.parseErrors()[0] !== current) untracked(() => reporter.set(current));
  };

  effect(() => {
    // Typing makes the field dirty, so text in a pristine field has outlived a reset.
    if (value.draft() && !state().dirty()) value.draft.set(null);
    report();
  });

  const limit = (name: 'min' | 'max') =>
    computed(() => {
      const date: unknown = state()[name]?.();
      return date instanceof Date ? date : undefined;
    });

  return {
    limits: { minDate: limit('min'), maxDate: limit('max') },
    state: () => ({
      disabled: state().disabled(),
      readonly: state().readonly(),
      required: state().required(),
      touched: state().touched(),
      invalid: state().invalid(),
      message: state().errors()[0]?.message,
    }),
    edited() {
      state().markAsDirty();
      report();
    },
    touched: () => state().markAsTouched(),
  };
}
