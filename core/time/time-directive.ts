import { DestroyRef, ElementRef, inject, untracked } from '@angular/core';
import { flag } from '../dom/flag.js';
import { SmkTimepicker } from './smk-timepicker.js';

/** What every directive inside a time field starts from. */
export abstract class TimePart<E extends HTMLElement = HTMLElement> {
  /** @internal */
  protected readonly host = inject(SmkTimepicker);
  /** @internal */
  protected readonly controller = this.host.smkController;
  /** @internal */
  protected readonly elements = this.host.smkElements;
  /** @internal */
  protected readonly element = inject<ElementRef<E>>(ElementRef).nativeElement;
  /** @internal */
  protected readonly flag = flag;

  /** Marks the element with its `data-slot`, and makes it known to the other parts. */
  constructor(name: string) {
    const { parts } = this.elements;
    // A picker's own input, popup and error must stay the only ones in it that have those names.
    this.element.setAttribute('data-slot', untracked(this.controller.link) ? `time-${name}` : name);
    parts.update((all) => ({ ...all, [name]: this.element }));
    inject(DestroyRef).onDestroy(() => parts.update((all) => ({ ...all, [name]: undefined })));
  }

  /** @internal The id of a part, if it is there. */
  protected idOf(name: string): string | null {
    return this.elements.parts()[name] ? `${this.elements.id}-${name}` : null;
  }

  /** @internal */
  protected inputId(): string {
    return this.elements.ownInputId()?.() ?? this.host.inputId() ?? `${this.elements.id}-input`;
  }

  /** @internal The ids of what names the field. */
  protected labelledBy(): string | null {
    return this.host.ariaLabelledby() ?? this.idOf('label');
  }
}
