import { computed, DestroyRef, Directive, inject, input } from '@angular/core';
import type { DateProblem } from '../engine/rules/problem.js';
import type { DatePoint } from '../engine/value/date-point.js';
import { writeDate } from '../engine/value/value.js';
import { DatepickerController } from '../state/datepicker-controller.js';
import type { FieldPart } from '../state/value/date-editor.js';
import { SmkTimepicker } from './smk-timepicker.js';
import type { TimeLayer } from './timepicker-controller.js';

/** What a time field takes from the picker around it. */
const SHARED = [
  'locale',
  'calendar',
  'format',
  'timeZone',
  'messages',
  'valueAdapter',
  'minDate',
  'maxDate',
] as const;

/**
 * Makes a time field edit the time of the date picker around it, with that picker's settings and
 * rules. For a range, use `smkPickerTime="start"` and `smkPickerTime="end"`.
 */
@Directive({ selector: '[smkPickerTime]', exportAs: 'smkPickerTime' })
export class SmkPickerTime {
  readonly smkPickerTime = input<FieldPart | ''>('');

  readonly #picker = inject(DatepickerController);
  readonly #time = inject(SmkTimepicker, { self: true }).smkController;
  readonly #index = computed(() => (this.smkPickerTime() === 'end' ? 1 : 0));

  /** "Time", "Start time" or "End time", in the picker's language. */
  readonly label = computed(() => {
    const part = this.smkPickerTime();
    return this.#time.rules().say(part ? `${part}Time` : 'time');
  });

  constructor() {
    const picker = this.#picker;
    const time = this.#time;
    const { settings, value, selection } = picker.parts;
    const shared: TimeLayer = {
      ...Object.fromEntries(SHARED.map((name) => [name, computed(() => picker.options[name])])),
      disabled: picker.disabled,
      readonly: picker.readonly,
      required: false,
      value: computed(() => {
        const point = value.shown()[this.#index()];
        return point ? writeDate(point, settings.context()) : null;
      }),
    };
    time.link.set({
      get layer() {
        return { ...picker.options.time?.options, ...shared };
      },
      day: () => this.#dates()[this.#index()].day,
      propose: (point) => this.#propose(point),
    });

    selection.fields.add(time.field);
    inject(DestroyRef).onDestroy(() => selection.fields.delete(time.field));
  }

  /** The dates to put a time on. The first pick of a range stands for both of its ends. */
  #dates(): readonly DatePoint[] {
    const { anchor, today, mode, parts } = this.#picker;
    const shown = parts.value.shown();
    if (shown.length && !anchor()) return shown;
    const point = { day: anchor() ?? today() };
    return mode() === 'single' ? [point] : [point, point];
  }

  #propose(point: DatePoint): DateProblem | null {
    const { navigation, selection } = this.#picker.parts;
    const points = this.#dates().map((date, index) => (index === this.#index() ? point : date));
    const problem = navigation.holdStill(() => selection.propose(points));
    if (problem) return problem;
    // A start that was refused for being after the old end may be fine with the new one. This field
    // steps out meanwhile, so that the other does not ask the same of it.
    selection.fields.delete(this.#time.field);
    for (const other of [...selection.fields]) {
      if (other.problem()?.error === 'smkRange') other.finish();
    }
    selection.fields.add(this.#time.field);
    return null;
  }
}
