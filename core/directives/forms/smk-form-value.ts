import { afterNextRender, computed, Directive } from '@angular/core';
import { hasEnds } from '../../engine/modes/mode.js';
import { PickerPart } from '../popup/picker-directive.js';
import { joinPlainForm } from './join-plain-form.js';

/**
 * Stands for the picker in a plain `<form>`: it submits ISO text under the picker's `name`, resets,
 * and blocks the submit while the value is missing or invalid. It is a text input, kept out of
 * sight, because browsers do not validate `type="hidden"`.
 */
@Directive({
  selector: 'input[smkFormValue]',
  host: {
    'data-slot': 'form-value',
    tabindex: '-1',
    'aria-hidden': 'true',
    autocomplete: 'off',
    hidden: '',
    '[attr.name]': 'host.name()',
    '[attr.disabled]': 'flag(controller.disabled())',
    '[attr.readonly]': 'flag(controller.readonly())',
    '[attr.required]': 'flag(controller.required())',
    '(invalid)': 'controller.markTouched()',
    '(focus)': 'host.focus()',
  },
})
export class SmkFormValue extends PickerPart<HTMLInputElement> {
  /** A day, an ISO 8601 interval such as `2026-03-04/2026-03-09`, or days with commas between. */
  readonly #text = computed(() => {
    const { settings, value } = this.controller.parts;
    return value
      .points()
      .map((point) => settings.time()?.isoText(point) ?? point.day)
      .join(hasEnds(settings.mode()) ? '/' : ',');
  });

  constructor() {
    super();
    const { controller, element } = this;
    const update = () => {
      element.setAttribute('value', this.#text());
      // A server's DOM has no validation.
      const message = controller.problem()?.message ?? '';
      element.setCustomValidity?.(message);
    };
    joinPlainForm(element, this.elements.host, controller.control, update, (first) =>
      controller.parts.selection.commit(first),
    );
    afterNextRender(() => {
      // A server would render these as a style attribute, which a strict policy refuses.
      element.style.cssText = 'position:absolute;width:1px;opacity:0;pointer-events:none';
      element.hidden = false;
    });
  }
}
