import { Directive, linkedSignal } from '@angular/core';
import { FieldDirective, onDestroy } from './field-directive.js';

/**
 * Shows the error message, and links it to the input for screen readers. Keep the element in the
 * page while it is empty, or errors are not announced.
 */
@Directive({
  selector: '[smkError]',
  host: {
    'data-slot': 'error',
    'aria-live': 'polite',
    '[attr.id]': 'elements.id + "-error"',
    '[textContent]': 'text()',
  },
})
export class SmkError extends FieldDirective {
  /** @internal It waits for a press to end. A new line would move the button from under the pointer. */
  protected readonly text = linkedSignal<readonly [string | null, unknown], string>({
    source: () => [this.status.error(), this.elements.pressed()],
    computation: ([error, pressed], before) => (pressed && before ? before.value : (error ?? '')),
  });

  constructor() {
    super();
    this.elements.hasError.set(true);
    onDestroy(() => this.elements.hasError.set(false));
  }
}
