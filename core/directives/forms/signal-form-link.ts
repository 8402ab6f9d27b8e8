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
import type { FormLink } from '../../state/field/form-link.js';
import type { LinkedField } from './linked-field.js';
import { resetsInAngular21 } from './resets-in-angular-21.js';

/** Links a field to `[formField]`. It needs the injection context of that directive's element. */
export function signalFormLink(formField: FormField<unknown>, machine: LinkedField): FormLink {
  /** The form's field. A row that was removed from its array has none, but its input still blurs. */
  const field = computed(() => {
    try {
      const state = formField.state();
      state.value();
      return state;
    } catch {
      return undefined;
    }
  });

  const error = computed<ValidationError | undefined>(() => {
    const problem = machine.problem();
    if (problem) return { ...problem, kind: problem.error };
    const value = field()?.controlValue();
    // Angular's rule does not know that an empty list, or a range without ends, is empty.
    return value && field()?.required() && machine.isEmpty(value)
      ? { kind: 'required' }
      : undefined;
  });

  /** The value that last went between the form and the field. */
  let lastSynced: unknown;
  const reset = (value: unknown) => machine.reset((lastSynced = value));

  // This is the one public way for a control to give errors to its field in both majors. It is
  // made on first use, since Angular 22 puts a source of its own in that place as it starts.
  const injector = inject(Injector);
  const createReporter = () =>
    transformedValue<unknown, ValidationError | undefined>(signal(machine) as never, {
      parse: (error) => ({ error }),
      // It formats its own dummy value once. Angular 22 gives it the form's value on each reset.
      format: (value) => void (value === machine || reset(value)),
    });
  let reporter: ReturnType<typeof createReporter> | undefined;
  const report = () => {
    reporter ??= untracked(() => runInInjectionContext(injector, createReporter));
    const current = error();
    if (reporter.parseErrors()[0] !== current) untracked(() => reporter!.set(current));
  };

  // An input binding would miss a value that the app puts back at once, as a submit handler does.
  let linked: readonly unknown[] = [];
  effect(() => {
    const state = field();
    if (!state) return;
    const value = state.controlValue();
    const resets = 'reset' in formField || resetsInAngular21(state)();
    untracked(() => {
      if (state !== linked[0] || resets !== linked[1]) reset(value);
      else if (!Object.is(value, lastSynced)) machine.write((lastSynced = value));
    });
    linked = [state, resets];
    report();
  });

  return {
    limits: computed(() => {
      const dateOf = (limit: unknown) => (limit instanceof Date ? limit : undefined);
      return { minDate: dateOf(field()?.min?.()), maxDate: dateOf(field()?.max?.()) };
    }),
    state() {
      const state = field();
      return {
        disabled: state?.disabled(),
        readonly: state?.readonly() ?? true,
        required: state?.required(),
        touched: state?.touched(),
        invalid: state?.invalid(),
        message: state?.errors()[0]?.message,
      };
    },
    edited(value, emit) {
      if (emit) field()?.controlValue.set((lastSynced = value));
      else field()?.markAsDirty();
      report();
    },
    recheck: () => reporter && report(),
    touched: () => field()?.markAsTouched(),
  };
}
