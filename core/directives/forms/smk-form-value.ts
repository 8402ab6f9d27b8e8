import { afterNextRender, computed, Directive, effect, untracked } from '@angular/core';
import { hasEnds } from '../../engine/mode.js';
import { listen } from '../listen.js';
import { onDestroy, PickerPart } from '../picker-part.js';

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
  private readonly text = computed(() => {
    const { settings, value } = this.controller.parts;
    const { time } = settings.options;
    return value
      .points()
      .map((point) => time?.isoText(point, settings.context()) ?? point.day)
      .join(hasEnds(settings.mode()) ? '/' : ',');
  });

  constructor() {
    super();
    const { controller, element } = this;
    const { settings, value, selection } = controller.parts;
    const update = () => {
      element.setAttribute('value', this.text());
      // A server's DOM has no validation.
      const message = controller.problem()?.message ?? '';
      element.setCustomValidity?.(message);
    };
    effect(update);

    const stops: (() => void)[] = [];
    afterNextRender(() => {
      // A server would render these as a style attribute, which a strict policy refuses.
      element.style.cssText = 'position:absolute;width:1px;opacity:0;pointer-events:none';
      element.hidden = false;

      const first = untracked(value.points);
      const reset = ({ defaultPrevented }: Event) => {
        // An Angular form resets its controls by itself.
        if (defaultPrevented || settings.form()) return;
        selection.commit(first);
        controller.control.touched.set(false);
      };
      if (element.form) stops.push(listen(element.form, { reset }));
      // Enter, or a tap on a button, finishes the text and submits before anything is drawn.
      stops.push(listen(this.elements.host, { keydown: update, focusout: update }));
    });
    onDestroy(() => stops.forEach((stop) => stop()));
  }
}
