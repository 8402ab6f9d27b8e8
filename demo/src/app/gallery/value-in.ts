import { afterNextRender, computed, type Signal, signal } from '@angular/core';
import type { NgComponentOutlet } from '@angular/common';
import type { LiveExample } from './examples';
import { printValue } from './print-value';

/** The printed value of the example in an outlet. Call it in an injection context. */
export function valueIn(outlet: Signal<NgComponentOutlet<LiveExample> | undefined>) {
  const live = signal<LiveExample | null | undefined>(null);
  afterNextRender(() => live.set(outlet()?.componentInstance));
  return computed(() => printValue(live()?.value() ?? null));
}
