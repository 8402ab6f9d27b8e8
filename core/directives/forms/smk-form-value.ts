import { afterNextRender, DestroyRef, Directive, effect, inject } from '@angular/core';
import { listen } from '../../dom/listen.js';
import { FieldDirective } from '../field/field-directive.js';

/**
 * Stands for the picker in a plain `<form>`: it submits ISO text under the picker's `name`, resets,
 * and blocks the submit while the value is missing or invalid.
 *
 * It is a checked checkbox, kept out of sight. Browsers do not validate `type="hidden"`, and a second
 * text input would stop Enter from submitting a form that has no submit button.
 */
@Directive({
  selector: 'input[smkFormValue]',
  host: {
    'data-slot': 'form-value',
    type: 'checkbox',
    checked: '',
    tabindex: '-1',
    'aria-hidden': 'true',
    autocomplete: 'off',
    hidden: '',
    '[attr.name]': 'elements.host.name()',
    '[attr.disabled]': 'flag(status.disabled())',
    '(invalid)': 'elements.machine.touch()',
    '(focus)': 'elements.host.focus()',
    '(click)': '$event.preventDefault()',
  },
})
export class SmkFormValue extends FieldDirective<HTMLInputElement> {
  constructor() {
    super();
    const { element, elements } = this;
    const { machine } = elements;
    const update = () => {
      element.setAttribute('value', machine.isoText());
      const message = this.status.validationMessage();
      // A server's DOM has no validation.
      element.setCustomValidity?.(message);
    };
    effect(update);

    const life = inject(DestroyRef);
    afterNextRender(() => {
      // A server would render these as a style attribute, which a strict policy refuses.
      element.style.cssText = 'position:absolute;width:1px;opacity:0;pointer-events:none';
      element.hidden = false;

      const first = machine.points();
      const reset = ({ defaultPrevented }: Event) => {
        // An Angular form resets its controls by itself.
        const links = (machine.link()?.ends ?? [machine]).map((field) => field.link());
        if (defaultPrevented || links.some((link) => link && !link.boundValue)) return;
        machine.commit(first);
        machine.touch(false);
      };
      if (element.form) life.onDestroy(listen(element.form, { reset }));
      // Enter, or a tap on a button, finishes the text and submits before anything is drawn.
      life.onDestroy(elements.listen({ keydown: update, focusout: update }));
    });
  }
}
