import { linkedSignal, type Signal, type WritableSignal } from '@angular/core';

/** Whether a popup is open. It closes by itself when opening is no longer allowed. */
export class OpenState {
  readonly isOpen: Signal<boolean>;

  readonly #state: WritableSignal<boolean>;
  /** Whether the app has heard `opened` but not yet `closed`. */
  #closedIsDue = false;

  constructor(allowed: () => boolean) {
    this.#state = linkedSignal({ source: allowed, computation: () => false });
    this.isOpen = this.#state.asReadonly();
  }

  open(): void {
    this.#state.set((this.#closedIsDue = true));
  }

  /** Closes, and says whether to emit `closed`. That is also so after it has closed by itself. */
  close(): boolean {
    const isDue = this.#closedIsDue;
    if (isDue) this.#state.set((this.#closedIsDue = false));
    return isDue;
  }
}
