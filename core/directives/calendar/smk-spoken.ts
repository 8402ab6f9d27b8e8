import { afterNextRender, DestroyRef, Directive, ElementRef, inject } from '@angular/core';
import { newId } from '../../dom/new-id.js';

/** A part of a day's template, such as a price, that screen readers say after the date. */
@Directive({ selector: '[smkSpoken]' })
export class SmkSpoken {
  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const life = inject(DestroyRef);
    // The template is declared outside the calendar, so its cell cannot be injected.
    afterNextRender(() => {
      const cell = element.closest('[role=gridcell]');
      if (!cell) return;
      nameAfterParts(cell);
      life.onDestroy(() => nameAfterParts(cell, element));
    });
  }
}

/** A cell that lists itself in `aria-labelledby` begins its name with its own `aria-label`. */
function nameAfterParts(cell: Element, leaving?: Element): void {
  const parts = [...cell.querySelectorAll('[smkSpoken]')].filter((part) => part !== leaving);
  const ids = [cell, ...parts].map((element) => (element.id ||= newId()));
  if (parts.length) cell.setAttribute('aria-labelledby', ids.join(' '));
  else cell.removeAttribute('aria-labelledby');
}
