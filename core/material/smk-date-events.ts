import { Directive, effect, ElementRef, inject, output } from '@angular/core';
import { SmkFor } from '../directives/attach/smk-for.js';
import type { SmkDatepickerBase } from '../directives/host/smk-datepicker-base.js';

/** What `dateChange` and `dateInput` give. Material's `MatDatepickerInputEvent` fits it too. */
export interface DateInputEvent<D> {
  value: D | null;
  target: { readonly value: D | null };
  targetElement: HTMLElement;
}

/** Gives an attached input the two events of Material's date inputs, with their timing. */
@Directive({
  selector: 'input[smkFor][dateChange], input[smkFor][dateInput]',
  host: { '(input)': 'typed()', '(blur)': 'finish()', '(keydown.enter)': 'finish()' },
})
export class SmkDateEvents<D> {
  /** The user picked a date, or has finished typing. A range's pick tells both of its ends. */
  readonly dateChange = output<DateInputEvent<D>>();
  /** The user changed the date, by a pick or by a key. */
  readonly dateInput = output<DateInputEvent<D>>();

  readonly #for = inject(SmkFor, { self: true });
  readonly #element = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  #isEdited = false;

  constructor() {
    this.#for.isListenedTo = true;
    effect((onCleanup) => {
      const picker = this.#for.smkFor() as SmkDatepickerBase | null | undefined;
      if (!picker) return;
      const ends = { start: picker.smkStartChange, end: picker.smkEndChange };
      const part = this.#for.smkPart() as keyof typeof ends | undefined;
      const subscriptions = [
        (part ? ends[part] : picker.valueChange).subscribe(() => {
          if (this.#isTyping()) this.dateInput.emit(this.#event());
        }),
        picker.valueChange.subscribe(() => {
          if (this.#isTyping()) return;
          this.#for.showTexts();
          // Under `updateOn: 'blur'`, this hands the value to the control, as Material does on a pick.
          this.#for.attached()?.behaviour.field().touch();
          this.dateInput.emit(this.#event());
          this.dateChange.emit(this.#event());
        }),
      ];
      onCleanup(() => subscriptions.forEach((it) => it.unsubscribe()));
    });
  }

  /** @internal */
  protected typed(): void {
    this.#isEdited = true;
  }

  /** @internal */
  protected finish(): void {
    if (!this.#isEdited) return;
    this.#for.attached()?.behaviour.field().finish();
    this.#isEdited = false;
    this.dateChange.emit(this.#event());
  }

  #isTyping(): boolean {
    return !!this.#for
      .attached()
      ?.elements.inputs()
      .some(({ behaviour }) => behaviour.field().isTakingText);
  }

  #event(): DateInputEvent<D> {
    const value = (this.#for.attached()?.behaviour.field().value() ?? null) as D | null;
    return { value, target: { value }, targetElement: this.#element };
  }
}
