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
    '[style.position]': '"absolute"',
    '[style.opacity]': '0',
    '[style.width]': '"1px"',
    '[style.pointer-events]': '"none"',
    '[attr.name]': 'host.name()',
    '[attr.value]': 'text()',
    '[attr.disabled]': 'flag(controller.disabled())',
    '[attr.readonly]': 'flag(controller.readonly())',
    '[attr.required]': 'flag(controller.required())',
    '(invalid)': 'controller.markTouched()',
    '(focus)': 'host.focus()',
  },
})
export class SmkFormValue extends PickerPart<HTMLInputElement> {
  /** A day, an ISO 8601 interval such as `2026-03-04/2026-03-09`, or days with commas between. */
  protected readonly text = computed(() => {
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
    effect(() => {
      const message = controller.problem()?.message ?? '';
      element.setCustomValidity?.(message);
    });

    let stopListening: (() => void) | undefined;
    afterNextRender(() => {
      const first = untracked(value.points);
      const reset = ({ defaultPrevented }: Event) => {
        // An Angular form resets its controls by itself.
        if (defaultPrevented || settings.form()) return;
        selection.commit(first);
        controller.control.touched.set(false);
      };
      if (element.form) stopListening = listen(element.form, { reset });
    });
    onDestroy(() => stopListening?.());
  }
}
