import type { Points } from '../../engine/modes/mode.js';
import { checkEnd } from '../../engine/rules/check-span.js';
import type { Refusal } from '../../engine/rules/refusal.js';
import type { DatePoint } from '../../engine/value/date-point.js';
import { openRangeOf } from '../../engine/value/open-range.js';
import type { FieldMachine } from '../field/field-machine.js';
import {
  type FieldPart,
  indexOfPart,
  type TextReading,
  type ValueEditor,
} from '../field/value-editor.js';
import type { PickerState } from '../picker-state.js';

/** How the field of one end of a range prints, parses and checks its date, beside the other end. */
export class EndEditor implements ValueEditor {
  readonly #picker: PickerState;
  readonly #part: FieldPart;
  readonly #other: () => FieldMachine;

  constructor(picker: PickerState, part: FieldPart, other: () => FieldMachine) {
    this.#picker = picker;
    this.#part = part;
    this.#other = other;
  }

  hint(): string {
    return this.#picker.editor.hint(this.#part);
  }

  print(points: Points): string {
    return this.#picker.editor.print(points, this.#part);
  }

  parse([text]: readonly string[], base: Points): TextReading {
    if (!text.trim()) return { ok: true, points: [], complete: true };
    const { editor, validator } = this.#picker;
    const previous = [...base, ...base];
    const reading = editor.parseOne(text, previous, this.#part);
    if (!reading.ok) return reading;
    // A month stands for its first day or its last, and a day keeps the time that this end had.
    const [date] = reading.points;
    const pair = this.#pair(date, this.#other().points()) ?? [date, date];
    return { ...reading, points: this.#own(validator.complete(pair, previous)) };
  }

  checkTyped([date]: Points): Refusal | null {
    const other = this.#other();
    // An end that is being typed over still counts, or the error would flicker from key to key.
    const isEmptied = other.state() === 'editing' && !other.points().length;
    return date ? this.#check(date, isEmptied ? other.base() : other.points()) : null;
  }

  /** A range that the app wrote is checked at its end. Writing the start first is then no error. */
  checkValue([date]: Points): Refusal | null {
    return this.#check(date, this.#part === 'end' ? this.#other().points() : []);
  }

  submit(points: Points, commit: (points: Points) => void): Refusal | null {
    const [date] = points;
    const others = this.#other().points();
    const range = date && (others.length ? this.#pair(date, others) : this.#openRange(date));
    if (range) return this.#picker.selection.select(range, (all) => commit(this.#own(all)));
    const found = date ? this.#checkAlone(date) : null;
    if (!found) commit(points);
    return found;
  }

  isoText(points: Points): string {
    return this.#picker.editor.isoText(points);
  }

  #check(date: DatePoint, others: Points): Refusal | null {
    const pair = this.#pair(date, others);
    return pair ? this.#picker.validator.check(pair, []) : this.#checkAlone(date);
  }

  #checkAlone(date: DatePoint): Refusal | null {
    const { validator, times } = this.#picker;
    const rules = validator.rules();
    return (
      rules.checkLimits(date.day) ??
      checkEnd(date.day, null, rules, validator.checksFor([]).day) ??
      times()?.check([date]) ??
      null
    );
  }

  /** The range with this end at a date. There is none while the other end has an error of its own. */
  #pair(date: DatePoint, [other]: Points): Points | undefined {
    if (!other || this.#checkAlone(other)) return undefined;
    return this.#part === 'start' ? [date, other] : [other, date];
  }

  /** The range with only this end. If that is not valid, the date waits for the other end. */
  #openRange(date: DatePoint): Points | undefined {
    const { validator } = this.#picker;
    const { mode, context } = validator.rules();
    const range = openRangeOf(this.#part === 'start' ? [date] : [undefined, date], mode, context);
    return range && !validator.check(range, []) ? range : undefined;
  }

  #own(range: Points): Points {
    return [range[indexOfPart(this.#part)]];
  }
}
