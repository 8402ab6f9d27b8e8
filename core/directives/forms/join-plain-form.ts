import { afterNextRender, DestroyRef, effect, inject, untracked } from '@angular/core';
import type { DatePoint } from '../../engine/value/date-point.js';
import type { ControlState } from '../../state/field/shown-error.js';
import { listen } from '../../dom/listen.js';

/**
 * Keeps the input that stands for a control in a plain `<form>` up to date, and commits the
 * control's first value again when that form is reset.
 */
export function joinPlainForm(
  input: HTMLInputElement,
  host: HTMLElement,
  { settings, value, touched }: ControlState,
  update: () => void,
  commit: (first: readonly DatePoint[]) => void,
): void {
  effect(update);
  const stops: (() => void)[] = [];
  afterNextRender(() => {
    const first = untracked(value.points);
    const reset = ({ defaultPrevented }: Event) => {
      // An Angular form resets its controls by itself.
      if (defaultPrevented || settings.form()) return;
      commit(first);
      touched.set(false);
    };
    if (input.form) stops.push(listen(input.form, { reset }));
    // Enter, or a tap on a button, finishes the text and submits before anything is drawn.
    stops.push(listen(host, { keydown: update, focusout: update }));
  });
  inject(DestroyRef).onDestroy(() => stops.forEach((stop) => stop()));
}
