import { computed, Directive, inject, input } from '@angular/core';
import { flag } from '../dom/flag.js';
import { SmkTimepicker } from './smk-timepicker.js';
import { isChoosable, type TimeChoice } from './time-choices.js';

/**
 * One entry of the list of times.
 *
 * @attribute data-selected The entry is the field's time.
 * @attribute data-active Enter would choose this entry.
 * @attribute data-status The entry is shown instead of times. Its value says why: `loading`,
 *   `failed` or `full`.
 */
@Directive({
  selector: '[smkTimeOption]',
  host: {
    'data-slot': 'option',
    role: 'option',
    '[attr.id]': 'id()',
    '[attr.aria-selected]': 'selected()',
    '[attr.data-selected]': 'flag(selected())',
    '[attr.data-active]': 'flag(active())',
    '[attr.aria-disabled]': 'isChoosable(smkTimeOption()) ? null : true',
    '[attr.data-status]': 'smkTimeOption().status',
    '(click)': 'choose()',
  },
})
export class SmkTimeOption {
  /** The entry to draw, one of the host's `choices()`. */
  readonly smkTimeOption = input.required<TimeChoice>();

  readonly #host = inject(SmkTimepicker);
  readonly #controller = this.#host.smkController;
  readonly #elements = this.#host.smkElements;
  readonly #choices = this.#controller.choices;

  protected readonly flag = flag;
  /** @internal */
  protected readonly isChoosable = isChoosable;
  protected readonly id = computed(
    () => `${this.#elements.id}-option-${this.smkTimeOption().index}`,
  );
  protected readonly selected = computed(() => this.#choices.selected() === this.smkTimeOption());
  protected readonly active = computed(() => this.#choices.active() === this.smkTimeOption());

  protected choose(): void {
    this.#controller.choose(this.smkTimeOption());
    if (this.smkTimeOption().status) return;
    // A tap opens the list without focusing the input, so no blur will finish the text.
    if (this.#elements.focused !== this.#elements.input) this.#controller.finish();
  }
}
