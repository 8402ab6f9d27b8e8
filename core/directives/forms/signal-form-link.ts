import {
  computed,
  effect,
  inject,
  Injector,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import { type FormField, transformedValue, type ValidationError } from '@angular/forms/signals';
import type { ControlState } from '../../state/field/shown-error.js';
import type { FormConnection } from '../../state/field/form-link.js';

/**
 * Joins a picker to `[formField]`. It needs the injection context of the element that has the directive.
 */
export function signalFormConnection(
  { state }: FormField<unknown>,
  { problem, value }: ControlState,
): FormConnection {
  const error = computed<ValidationError | undefined>(() => {
    const found = problem();
    return found ? { kind: found.error, message: found.message } : undefined;
  });
  // This is the one public way for a control to give errors to its field in both majors. It is
  // made on first use, since Angular 22 puts a source of its own in that place as it starts.
  const injector = inject(Injector);
  const reporter = computed(() =>
    untracked(() =>
      runInInjectionContext(injector, () =>
        transformedValue<null, ValidationError | undefined>(signal(null) as never, {
          parse: (error) => ({ error }),
          format: () => undefined,
        }),
      ),
    ),
  );
  const report = () => {
    const current = error();
    if (reporter().parseErrors()[0] !== current) untracked(() => reporter().set(current));
  };

  // A binding would miss a value that the app puts back at once, as a submit handler does.
  effect(() => value.raw.set(state().controlValue()));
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
    edited(written, changed) {
      if (changed) state().controlValue.set(written);
      else state().markAsDirty();
      report();
    },
    touched: () => state().markAsTouched(),
  };
}
