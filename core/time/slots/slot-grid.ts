import { computed, untracked } from '@angular/core';
import { printDay, printNumber } from '../../engine/calendar/intl.js';
import { DAY_MS, type IsoDay } from '../../engine/calendar/iso-day.js';
import { instantAt, offsetAt } from '../../engine/calendar/zone.js';
import type { MessageParams } from '../../engine/message.js';
import {
  type AppointmentMessages,
  englishAppointmentMessages,
} from '../../engine/messages/appointment-messages.js';
import type { SlotRules, SlotStart } from '../../engine/time/slot-rules.js';
import { zoneName, zoneSuffix } from '../../engine/time/zone-name.js';
import { instantOf } from '../../engine/value/date-point.js';
import type { AvailabilityStatus } from '../../state/availability/availability-loader.js';
import type { DatepickerController } from '../../state/datepicker-controller.js';
import type { Options } from '../../state/options/options.js';
import { loadedTimesOf } from '../picker-times.js';

/** One slot of the selected day. */
export interface TimeSlot {
  /** When it starts, in epoch milliseconds. */
  readonly start: number;
  /** When it ends, in epoch milliseconds. */
  readonly end: number;
  /** The app's label, or else the start, with the zone's name if that time occurs twice. */
  readonly text: string;
  /** What a screen reader says: the start and the end. */
  readonly label: string;
  /** Why it cannot be chosen, or `null` if it is free. */
  readonly refusal: string | null;
}

/** The slots of the day that is selected in a picker. It holds no state. */
export class SlotGrid {
  readonly #picker: DatepickerController;
  readonly #options: Options;

  readonly #rules = computed(() => this.#picker.times()?.slots);
  readonly #day = computed(() => this.#picker.selection.points()[0]?.day as IsoDay | undefined);
  readonly #venueDays = computed(() => {
    const day = this.#day();
    return (day && this.#rules()?.venueDays(day)) || [];
  });

  /** Whether the picker has slots. Without `timeSlots()` there is nothing to draw. */
  readonly enabled = computed(() => !!this.#rules());
  /** How the loading of the day's times stands. */
  readonly status = computed<AvailabilityStatus>(() =>
    loadedTimesOf(this.#options).statusOf(this.#venueDays()),
  );
  /** The slots, in order. There are none until a day is selected and its times are loaded. */
  readonly slots = computed<readonly TimeSlot[]>(() => {
    const [rules, day] = [this.#rules(), this.#day()];
    if (!rules || !day || this.status() !== 'ready') return [];
    return rules.on(day).map((start) => this.#describe(start, rules));
  });
  /** The slot that is the value, or that waits for Apply. */
  readonly selected = computed<TimeSlot | undefined>(() => {
    const [point] = this.#picker.selection.points();
    if (point?.time === undefined) return undefined;
    const instant = instantOf(point, this.#picker.context().timeZone);
    return this.slots().find(({ start }) => start === instant);
  });

  /** A heading that names the day. It is empty until one is selected. */
  readonly title = computed(() => {
    const day = this.#day();
    const style = { weekday: 'short', month: 'short', day: 'numeric' } as const;
    return day ? printDay(day, this.#picker.locale().tag, style) : '';
  });
  /** The name of the list of slots, for assistive technology. */
  readonly label = computed(() => {
    const day = this.#day();
    const date = day && printDay(day, this.#picker.locale().tag, { dateStyle: 'full' });
    return date ? this.#say('timesOn', { date }) : '';
  });
  /** Why there is no slot to choose. It is empty while there is one. */
  readonly note = computed(() => {
    const status = this.status();
    if (!this.#day()) return this.#say('chooseDay');
    if (status === 'ready') return this.#freeCount() ? '' : this.#say('noFreeTime');
    return this.#picker.message(status === 'loading' ? 'loading' : 'loadFailed');
  });
  /** Names the zone of the times. It is empty where viewer, picker and venue all agree. */
  readonly zone = computed(() => {
    const [rules, day] = [this.#rules(), this.#day() ?? this.#picker.today()];
    if (!rules) return '';
    const { timeZone } = this.#picker.context();
    const edges = [0, DAY_MS].map((time) => instantAt(day, time, timeZone));
    const differs = (other?: string) =>
      edges.some((instant) => offsetAt(instant, other) !== offsetAt(instant, timeZone));
    return differs(undefined) || differs(rules.venueTimeZone)
      ? this.#say('timeZoneNote', { zone: zoneName(edges[0], 'longGeneric', rules.shown.context) })
      : '';
  });
  /** The name of the button that calls `retry()`. */
  readonly retryLabel = computed(() => this.#picker.message('retry'));

  /** @internal What a screen reader is told when the slots change. */
  readonly summary = computed(() => {
    const count = printNumber(this.#freeCount(), this.#picker.locale().tag);
    return this.#day() ? this.note() || this.#say('freeTimes', { count }) : '';
  });
  readonly #freeCount = computed(() => this.slots().filter(({ refusal }) => !refusal).length);

  /** @internal */
  constructor(picker: DatepickerController) {
    this.#picker = picker;
    this.#options = picker.options as Options;
  }

  /** Picks a slot, through the picker's rules and hooks. Says whether it was allowed. */
  choose({ start }: TimeSlot): boolean {
    return untracked(() => {
      const picker = this.#picker;
      const rules = this.#rules();
      if (!rules || !picker.commands.select([rules.shown.at(start)])) return false;
      if (!picker.options.stayOpen && !picker.options.requireApply) picker.close();
      return true;
    });
  }

  /** Asks again for times that failed to load. */
  retry(): void {
    untracked(() => loadedTimesOf(this.#options).reload(this.#venueDays()));
  }

  #describe({ instant, label }: SlotStart, rules: SlotRules): TimeSlot {
    const { shown, duration } = rules;
    const end = instant + duration;
    const [from, to] = [instant, end].map(
      (edge) => shown.print(shown.timeOf(shown.at(edge))) + zoneSuffix(edge, shown.context),
    );
    const span = this.#say('slotSpan', { start: from, end: to });
    return {
      start: instant,
      end,
      text: label ?? from,
      label: label ? `${label}, ${span}` : span,
      refusal: rules.checkSlot(instant)?.message ?? null,
    };
  }

  #say(key: keyof AppointmentMessages, params?: MessageParams): string {
    return this.#picker.context().sayFrom(englishAppointmentMessages, key, params);
  }
}
