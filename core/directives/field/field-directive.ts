import { DestroyRef, ElementRef, inject } from '@angular/core';
import { flag } from '../../dom/flag.js';
import { FieldElements } from './field-elements.js';

/** What a directive starts from that serves both a date picker and a time field. */
export abstract class FieldDirective<E extends HTMLElement = HTMLElement> {
  /** @internal */
  protected readonly elements = inject(FieldElements);
  /** @internal */
  protected readonly status = this.elements.machine.status;
  /** @internal */
  protected readonly element = inject<ElementRef<E>>(ElementRef).nativeElement;
  /** @internal */
  protected readonly flag = flag;
}

/** Runs when the directive that is being built is destroyed. */
export const onDestroy = (cleanUp: () => void): unknown => inject(DestroyRef).onDestroy(cleanUp);
