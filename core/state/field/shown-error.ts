import { computed, signal, type Signal, untracked } from '@angular/core';
import type { DateProblem } from '../../engine/rules/problem.js';
import type { FormState } from './form-link.js';
import type { Settings } from '../options/options.js';
import type { ValueState } from './field-machine.js';

/** A picker as a form control: its own options joined with what a connected form says. */
export class ControlState {
  readonly #form = computed<FormState>(() => this.settings.form()?.state() ?? {});

  readonly disabled = this.#either('disabled');
  readonly readonly = this.#either('readonly');
  readonly required = this.#either('required');
  readonly editable = computed(() => !this.disabled() && !this.readonly());
  /** Stands in for a form's touched state where there is no form. */
  readonly touched = signal(false);

  /** The one error to show: the picker's own first, as it names the cause, and then the form's. */
  readonly error = computed<string | null>(() => {
    if (this.disabled()) return null;
    const problem = this.problem();
    const editing = this.value.draft()?.editing;
    if (problem) return editing && problem.error === 'smkParse' ? null : problem.message;

    const { touched = this.touched(), invalid, message } = this.#form();
    const missing = this.required() && !this.value.points().length;
    if (editing || !touched || !(missing || invalid)) return null;
    return message ?? this.settings.context().say(missing ? 'required' : 'invalid');
  });

  constructor(
    readonly settings: Settings,
    readonly value: ValueState,
    readonly problem: Signal<DateProblem | null>,
  ) {}

  markTouched(): void {
    this.touched.set(true);
    untracked(() => this.settings.form()?.touched());
  }

  #either(name: 'disabled' | 'readonly' | 'required') {
    return computed(() => !!(this.settings.options[name] || this.#form()[name]));
  }
}
