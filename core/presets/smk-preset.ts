import { computed, Directive, input, signal } from '@angular/core';
import { PickerDirective } from '../directives/popup/picker-directive.js';
import { englishPresetMessages } from '../engine/messages/preset-messages.js';
import { keyOf } from '../engine/value/value.js';
import { presetPoints } from './preset-points.js';
import type { RangePreset } from './range-preset.js';

/**
 * A button that selects a preset. It is pressed while the selection matches, unavailable while it
 * would break a rule, and hidden in a mode that cannot hold it, as `week` cannot hold a month.
 *
 * @attribute data-active The selection matches the preset.
 * @attribute data-disabled The preset would break a rule.
 */
@Directive({
  selector: 'button[smkPreset]',
  exportAs: 'smkPreset',
  host: {
    'data-slot': 'preset',
    type: 'button',
    tabindex: '0',
    '[hidden]': '!points()',
    '[attr.data-active]': 'flag(isActive())',
    '[attr.aria-pressed]': 'isActive()',
    '[attr.disabled]': 'flag(!controller.editable())',
    // It stays focusable, so that everyone can find out why it is unavailable.
    '[attr.data-disabled]': 'flag(problem())',
    '[attr.aria-disabled]': '!!problem() || null',
    '[attr.title]': 'problem()?.message',
    '(click)': 'use()',
  },
})
export class SmkPreset extends PickerDirective {
  /** The preset that the button selects. */
  readonly smkPreset = input.required<RangePreset>();

  /** The preset's name, in the picker's language where it has a `message`. */
  readonly label = computed(() => {
    const preset = this.smkPreset();
    return 'label' in preset
      ? preset.label
      : this.controller.context().sayFrom(englishPresetMessages, preset.message);
  });

  /** Counts presses, since a preset that ends "now" is another one each time. */
  readonly #presses = signal(0);

  /** @internal The preset as a value of the present mode, if there is one. */
  protected readonly points = computed(() => {
    const { controller } = this;
    this.#presses();
    return presetPoints(this.smkPreset(), this.label(), controller.rules(), {
      today: controller.today(),
      withTimes: !!controller.options.time,
    });
  });

  /** @internal */
  protected readonly problem = computed(() => this.controller.selection.check(this.points() ?? []));

  /** @internal */
  protected readonly isActive = computed(() => {
    const { selection, anchor, context } = this.controller;
    const points = this.points();
    if (!points || anchor() || selection.selected().openEnd) return false;
    return keyOf(selection.complete(points), context()) === keyOf(selection.points(), context());
  });

  /** @internal */
  protected use(): void {
    this.controller.refreshToday();
    this.#presses.update((count) => count + 1);
    const points = this.points();
    if (points) this.controller.commands.select(points);
  }
}
