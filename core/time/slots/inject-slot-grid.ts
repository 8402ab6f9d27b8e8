import { afterNextRender, effect, ElementRef, inject, NgZone } from '@angular/core';
import { announcer } from '../../dom/announcer.js';
import { DatepickerController } from '../../state/datepicker-controller.js';
import { SlotGrid } from './slot-grid.js';

/**
 * The slots of the picker around a component. While the component lives, screen readers are told how
 * many times are free on a newly selected day, and when they are loading or have failed to load.
 */
export function injectSlotGrid(): SlotGrid {
  const grid = new SlotGrid(inject(DatepickerController));
  const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  const zone = inject(NgZone);
  const announce = announcer();
  const news = () => grid.enabled() && grid.label() + grid.summary();
  /** What needs no more telling. There is nothing until a browser has drawn the first slots. */
  let told: ReturnType<typeof news> | undefined;

  afterNextRender(() => (told = news()));
  effect(() => {
    if (news() === told || told === undefined) return;
    told = news();
    // The calendar says the picked day first.
    if (told) zone.runOutsideAngular(() => announce(element, grid.summary, () => true));
  });
  return grid;
}
