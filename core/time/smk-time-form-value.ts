import { computed, DestroyRef, Directive, inject } from '@angular/core';
import { joinPlainForm } from '../directives/forms/join-plain-form.js';
import { TimePart } from './time-directive.js';

/**
 * Stands for the time field in a plain `<form>`: it submits `14:30` or `14:30:15` under the field's
 * `name`, resets, and blocks the submit while the time is missing or invalid.
 */
@Directive({
  selector: 'input[smkTimeFormValue]',
  host: {
    type: 'hidden',
    '[attr.name]': 'host.name()',
    '[attr.disabled]': 'flag(controller.control.disabled())',
  },
})
export class SmkTimeFormValue extends TimePart<HTMLInputElement> {
  readonly #text = computed(() => {
    const [point] = this.controller.value.points();
    const rules = this.controller.rules();
    if (!point) return '';
    return new Date(rules.timeOf(point)).toISOString().slice(11, rules.clock.seconds ? 19 : 16);
  });

  constructor() {
    super('form-value');
    const { control, settings, value } = this.controller;
    // Browsers do not validate a hidden input, so the visible one carries the verdict.
    const judge = (message: string) =>
      (this.elements.parts()['input'] as HTMLInputElement | undefined)?.setCustomValidity?.(
        message,
      );
    const update = () => {
      const missing = control.required() && !this.#text() ? settings.context().say('required') : '';
      this.element.setAttribute('value', this.#text());
      judge(control.problem()?.message ?? missing);
    };
    joinPlainForm(this.element, this.elements.host, control, update, (first) =>
      value.commit(first),
    );
    inject(DestroyRef).onDestroy(() => judge(''));
  }
}
