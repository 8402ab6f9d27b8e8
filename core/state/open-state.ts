import { linkedSignal, type Signal, type WritableSignal } from '@angular/core';

/** Whether a popup is open. It ends by itself when opening is no longer allowed. */
export class OpenState {
  readonly isOpen: Signal<boolean>;

  readonly #state: WritableSignal<boolean>;
  /** Whether the app was last told of an opening, which outlasts such an end. */
  #told = false;

  constructor(allowed: () => boolean) {
    this.#state = linkedSignal({ source: allowed, computation: () => false });
    this.isOpen = this.#state.asReadonly();
  }

  open(): void {
    this.#state.set((this.#told = true));
  }

  /** Says whether the app is yet to hear of the closing. */
  close(): boolean {
    const told = this.#told;
    if (told) this.#state.set((this.#told = false));
    return told;
  }
}
