import { DestroyRef, ElementRef, inject } from '@angular/core';
import type { DatepickerController } from '../../state/datepicker-controller.js';
import { flag } from '../../dom/flag.js';
import { SmkDatepicker } from '../host/smk-datepicker.js';

/** What every directive inside a picker starts from. */
export abstract class PickerPart<E extends HTMLElement = HTMLElement> {
  /** @internal */
  protected readonly host = inject(SmkDatepicker);
  /** @internal */
  protected readonly controller: DatepickerController = this.host.controller;
  /** @internal */
  protected readonly elements = this.host.smkElements;
  /** @internal */
  protected readonly element = inject<ElementRef<E>>(ElementRef).nativeElement;
  /** @internal */
  protected readonly flag = flag;

  /** @internal The ids of what names the picker. */
  protected labelledBy(): string | null {
    const { id, hasLabel } = this.elements;
    return this.host.ariaLabelledby() ?? (hasLabel() ? `${id}-label` : null);
  }

  /** @internal The ids of what describes the picker, its error among them. */
  protected describedBy(own?: string | null): string | null {
    const { id, hasError } = this.elements;
    const error = hasError() && this.controller.error() && `${id}-error`;
    return [own, this.host.ariaDescribedby(), error].filter(Boolean).join(' ') || null;
  }
}

/** Runs when the directive that is being built is destroyed. */
export const onDestroy = (cleanUp: () => void): unknown => inject(DestroyRef).onDestroy(cleanUp);
