import { computed } from '@angular/core';
import type { Options } from '../options/options.js';
import type { FieldMachine } from './field-machine.js';

/** A field as a form control: its own options, joined with what its form says. It only reads. */
export class FieldStatus {
  readonly #options: Options;
  readonly #machine: FieldMachine;
  readonly #fieldsetDisabled: () => boolean;
  readonly #form = computed(() => this.#machine.link()?.state() ?? {});

  readonly disabled = computed(() => this.#optionOrForm('disabled') || this.#fieldsetDisabled());
  readonly readonly = computed(() => this.#optionOrForm('readonly'));
  readonly required = computed(() => this.#optionOrForm('required'));
  readonly editable = computed(() => !this.disabled() && !this.readonly());

  /** The one error to show: the field's own first, as it names the cause, and then the app's. */
  readonly error = computed<string | null>(() => {
    if (this.disabled()) return null;
    const machine = this.#machine;
    const problem = machine.problem();
    const editing = machine.state() === 'editing';
    if (problem && !(editing && problem.error === 'smkParse')) return problem.message;
    if (this.#options.errorMessage) return this.#options.errorMessage;

    const { touched = machine.touched(), invalid, message } = this.#form();
    const missing = this.#isMissing();
    if (editing || !touched || !(missing || invalid)) return null;
    return message ?? this.#options.context().say(missing ? 'required' : 'invalid');
  });

  constructor(options: Options, machine: FieldMachine, fieldsetDisabled: () => boolean) {
    this.#options = options;
    this.#machine = machine;
    this.#fieldsetDisabled = fieldsetDisabled;
  }

  /** Why a plain form must not be submitted, or an empty string. It does not wait for a visit. */
  validationMessage(): string {
    if (!this.editable()) return '';
    const missing = this.#isMissing() ? this.#options.context().say('required') : '';
    return this.#machine.problem()?.message || this.#options.errorMessage || missing;
  }

  #isMissing(): boolean {
    return this.required() && !this.#machine.points().length;
  }

  #optionOrForm(name: 'disabled' | 'readonly' | 'required'): boolean {
    return !!(this.#options[name] || this.#form()[name]);
  }
}
