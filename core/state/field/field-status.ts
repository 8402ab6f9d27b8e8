import { computed } from '@angular/core';
import type { DateProblem } from '../../engine/rules/problem.js';
import type { FieldMachine } from './field-machine.js';
import type { FieldOptions, FieldSetup } from './field-setup.js';

/** A field as a form control: its own options, joined with what its form says. It only reads. */
export class FieldStatus {
  readonly #options: FieldOptions;
  readonly #isEnd: boolean;
  readonly #machine: FieldMachine;
  readonly #fieldsetDisabled: () => boolean;
  readonly #form = computed(() => {
    const link = this.#machine.link();
    const state = link?.state() ?? {};
    return link?.picksWhileDisabled?.() ? { ...state, disabled: false } : state;
  });

  readonly disabled = computed(() => this.#optionOrForm('disabled') || this.#fieldsetDisabled());
  readonly readonly = computed(() => this.#optionOrForm('readonly'));
  readonly required = computed(() => this.#optionOrForm('required'));
  readonly editable = computed(() => !this.disabled() && !this.readonly());

  /** The one error to show: the field's own first, as it names the cause, and then the app's. */
  readonly error = computed(() => this.errorIf());

  constructor(setup: FieldSetup, machine: FieldMachine, fieldsetDisabled: () => boolean) {
    this.#options = setup.options;
    this.#isEnd = !!setup.range;
    this.#machine = machine;
    this.#fieldsetDisabled = fieldsetDisabled;
  }

  /** Why the text or the value is invalid. A range's ends know that better than the range. */
  problem(): DateProblem | null {
    const problems = this.#machine.link()?.ends?.map((end) => end.problem()) ?? [];
    return problems.find(Boolean) ?? this.#machine.problem();
  }

  /** The error to show. `isDue` stands in for a visit, as a submit does in some libraries. */
  errorIf(isDue?: boolean): string | null {
    if (this.disabled()) return null;
    const machine = this.#machine;
    const ends = machine.state() === 'showing' && machine.link()?.ends;
    if (ends) return ends.map((end) => end.status.errorIf(isDue)).find(Boolean) ?? null;

    const problem = machine.problem();
    const editing = machine.state() === 'editing';
    // An end that the user has yet to reach is missing, as a required value is.
    const waits = problem?.code === 'missingEnd' && this.#isEnd;
    if (problem && !waits && !(editing && problem.error === 'smkParse')) return problem.message;
    if (this.#options.errorMessage) return this.#options.errorMessage;

    const { touched = machine.touched(), invalid, message } = this.#form();
    const missing = this.#isMissing();
    if (editing || !(touched || isDue) || !(missing || invalid || waits)) return null;
    if (waits) return problem.message;
    return message ?? this.#options.context().say(missing ? 'required' : 'invalid');
  }

  /** Why a plain form must not be submitted, or an empty string. It does not wait for a visit. */
  validationMessage(): string {
    if (!this.editable()) return '';
    const missing = this.#isMissing() ? this.#options.context().say('required') : '';
    return this.problem()?.message || this.#options.errorMessage || missing;
  }

  #isMissing(): boolean {
    return this.required() && !this.#machine.points().length;
  }

  #optionOrForm(name: 'disabled' | 'readonly' | 'required'): boolean {
    return !!(this.#options[name] || this.#form()[name]);
  }
}
