import type { IsoDay } from '../engine/calendar/iso-day.js';
import type { Points } from '../engine/modes/mode.js';
import type { Refusal } from '../engine/rules/refusal.js';
import { fold } from '../engine/text/fold.js';
import { NO_DAY } from '../engine/time/time-only.js';
import { parseTimeText, timeHint } from '../engine/time/time-text.js';
import type { TextReading, ValueEditor } from '../state/field/value-editor.js';
import type { TimepickerController } from './timepicker-controller.js';

/** How a time field prints, parses and checks. Only the time of its value changes. */
export class TimeEditor implements ValueEditor {
  readonly #controller: TimepickerController;

  constructor(controller: TimepickerController) {
    this.#controller = controller;
  }

  /** The day that a time goes on: the picker's, that of the value before the typing, or today. */
  dayFor(base: Points): IsoDay {
    const { owner, clock } = this.#controller;
    if (this.#controller.isTimeOnly()) return NO_DAY;
    return owner()?.day() ?? base[0]?.day ?? clock.today();
  }

  /** The time that some text stands for: a time, or the label of a listed one. */
  timeIn(text: string) {
    const { listed, clock } = this.#controller.rules();
    const entry = listed.find(({ label }) => label && fold(label) === fold(text));
    const reading = parseTimeText(text, clock);
    return entry && !reading.ok ? { ok: true as const, time: entry.time, complete: true } : reading;
  }

  hint(): string {
    return timeHint(this.#controller.rules().clock);
  }

  print([point]: Points): string {
    const rules = this.#controller.rules();
    return rules.print(rules.timeOf(point));
  }

  parse([text]: readonly string[], base: Points): TextReading {
    if (!text.trim()) return { ok: true, points: [], complete: true };
    const reading = this.timeIn(text);
    if (!reading.ok) return reading;
    const point = this.#controller.rules().choose(this.dayFor(base), reading.time, base[0]);
    return { ok: true, points: [point], complete: reading.complete };
  }

  checkTyped(points: Points): Refusal | null {
    const { rules, owner } = this.#controller;
    return rules().checkValue(points) ?? (points[0] && owner()?.check(points[0])) ?? null;
  }

  /** A picker shows what is wrong with its own value. */
  checkValue(points: Points): Refusal | null {
    const { rules, owner } = this.#controller;
    return owner() ? null : rules().checkValue(points);
  }

  submit(points: Points, commit: (points: Points) => void): Refusal | null {
    const { rules, machine } = this.#controller;
    const owner = this.#controller.owner();
    const found = rules().checkValue(points) ?? (points[0] && owner?.select(points[0])) ?? null;
    // A picker's date cannot be without a time, so an emptied field shows it again when it is left.
    if (!found) commit(owner ? machine.points() : points);
    return found;
  }

  /** Half a time leaves the value alone, as a date picker may be showing it. */
  keepsValue(editing: boolean): boolean {
    return editing || !!this.#controller.owner();
  }

  /** `14:30`, or `14:30:15` while seconds are shown. */
  isoText([point]: Points): string {
    const rules = this.#controller.rules();
    const clock = point ? new Date(rules.timeOf(point)).toISOString().split('T')[1] : '';
    return clock.slice(0, rules.clock.seconds ? 'hh:mm:ss'.length : 'hh:mm'.length);
  }
}
