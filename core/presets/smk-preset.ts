import { computed, Directive, input, signal } from '@angular/core';
import { PickerPart } from '../directives/popup/picker-directive.js';
import { DAY_MS } from '../engine/calendar/iso-day.js';
import { guarded } from '../engine/guarded.js';
import { englishPresetMessages } from '../engine/messages/preset-messages.js';
import { hasEnds, isRange, MODE_UNITS, periodOf } from '../engine/modes/mode.js';
import { show } from '../engine/report.js';
import type { DatePoint } from '../engine/value/date-point.js';
import { readValue } from '../engine/value/value.js';
import { presetDates, type RangePreset } from './range-preset.js';

/**
 * A button that selects a preset. It is pressed while the selection matches, unavailable while it
 * would break a rule, and hidden in a mode that cannot hold it, as `week` cannot hold a month.
 */
@Directive({
  selector: 'button[smkPreset]',
  exportAs: 'smkPreset',
  host: {
    'data-slot': 'preset',
    type: 'button',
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
export class SmkPreset extends PickerPart {
  readonly smkPreset = input.required<RangePreset>();

  readonly #parts = this.controller.parts;

  /** The preset's name, in the picker's language where it has a `message`. */
  readonly label = computed(() => {
    const preset = this.smkPreset();
    return 'label' in preset
      ? preset.label
      : this.#parts.settings.context().sayFrom(englishPresetMessages, preset.message);
  });

  readonly #uses = signal(0);

  /** @internal The preset as a value of the present mode, if there is one. */
  protected readonly points = computed<readonly DatePoint[] | null>(() => {
    const { context, time, today, report } = this.#parts.settings;
    const mode = this.controller.mode();
    this.#uses();
    const [start, end] = guarded(`the preset "${this.label()}"`, report, [], () => {
      const range = this.smkPreset().range(presetDates(today(), new Date(), context()));
      const ends = readValue(range, 'range', context());
      if (!ends?.length) throw Error(`it must give { start, end }, not ${show(range)}.`);
      return ends;
    })();
    if (!end) return null;
    if (!hasEnds(mode)) return mode === 'single' && start.day === end.day ? [start] : null;

    const first = periodOf(start.day, MODE_UNITS[mode], context());
    const last = isRange(mode) ? periodOf(end.day, MODE_UNITS[mode], context()) : first;
    if (first.start !== start.day || last.end !== end.day) return null;
    // With times, whole days run from the start of the first to the end of the last.
    // Having no source, these times may be moved within the limits, as a bound value's may not.
    return time()
      ? [
          { time: 0, ...start, source: undefined },
          { time: DAY_MS - 1, ...end, source: undefined },
        ]
      : [start, end];
  });

  readonly #fitted = computed(() => this.#parts.selection.fit(this.points() ?? []));

  /** @internal */
  protected readonly problem = computed(() =>
    this.#parts.validation.check(this.#fitted(), this.#parts.value.shown()),
  );

  /** @internal */
  protected readonly isActive = computed(() => {
    const { value } = this.#parts;
    return !!this.points() && !value.anchor() && value.isSame(this.#fitted(), value.shown());
  });

  /** @internal */
  protected use(): void {
    this.#parts.settings.refreshToday();
    this.#uses.update((uses) => uses + 1);
    const points = this.points();
    if (points) this.controller.picks.choose(points);
  }
}
