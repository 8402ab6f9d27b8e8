import { ElementRef, inject } from '@angular/core';
import { flag } from '../../dom/flag.js';
import { PickerElements } from './picker-elements.js';

/** What a directive starts from that serves only a date picker. */
export abstract class PickerDirective<E extends HTMLElement = HTMLElement> {
  /** @internal */
  protected readonly elements = inject(PickerElements);
  /** @internal */
  protected readonly controller = this.elements.controller;
  /** @internal */
  protected readonly element = inject<ElementRef<E>>(ElementRef).nativeElement;
  /** @internal */
  protected readonly flag = flag;
}
