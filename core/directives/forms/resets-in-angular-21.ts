import { signal, type Signal } from '@angular/core';

const COUNTS = /* @__PURE__ */ new WeakMap<object, Signal<number>>();

/**
 * Counts the resets of a Signal Forms field. Angular 21 tells no control about them, and in its
 * signals a reset looks just like `markAsPristine()`. So this wraps the private method that every
 * reset runs, on that one field. Later majors call the control, and never get here.
 */
export function resetsInAngular21(field: object): Signal<number> {
  if (!COUNTS.has(field)) {
    const count = signal(0);
    const node = field as { _reset(value: unknown): void };
    const reset = node._reset;
    node._reset = (value) => {
      reset.call(node, value);
      count.update((resets) => resets + 1);
    };
    COUNTS.set(field, count);
  }
  return COUNTS.get(field)!;
}
