import type { Points } from '../../../engine/modes/mode.js';
import type { DatePoint } from '../../../engine/value/date-point.js';
import type { FieldMachine } from '../field-machine.js';
import { type FieldPart, indexOfPart, PARTS } from '../value-editor.js';
import { stepped, type StepUnit } from './step-unit.js';
import { partsOf, type TextPart, tokensIn } from './text-parts.js';

/** How far a step looks for an available date: a day of minutes. */
const MOST_SKIPPED = 1440;

/** One press of Up or Down in a field. */
export interface StepRequest {
  readonly field: FieldMachine;
  /** The end that the input holds, if the field has two inputs. */
  readonly part?: FieldPart;
  readonly caret: number;
  readonly direction: 1 | -1;
  /** Adjusts a stepped date, as a time field keeps it on its day. */
  adjust?(date: DatePoint): DatePoint;
}

/** Steps in a row are counted from where they began, so that the 31st comes back after February. */
interface Run {
  readonly origin: DatePoint;
  readonly count: number;
}

/** Each field's last step, under the part that it moved and the value that it gave. */
const LAST_STEPS = new WeakMap<FieldMachine, { readonly key: string; readonly run?: Run }>();

/** Steps the part at the caret to the next date that the rules allow. Gives the part to select. */
export function stepField(request: StepRequest): TextPart | undefined {
  const { field, part, caret } = request;
  const typed = field.text(part);
  const texts = part ? PARTS.map((end) => field.text(end)) : [typed];
  const reading = field.setup.editor.parse(texts, field.base());
  if (!reading.ok || !reading.points.length) return undefined;
  const isShown = field.state() === 'showing';
  const before = new SteppedValue(isShown ? field.points() : reading.points, request);

  // Typed text may be shorter than printed text, so the caret is found by its token.
  const place = tokensIn(typed).filter(({ start }) => start <= caret).length - 1;
  const target = nearest(before.parts(), place);
  if (!target) return undefined;
  const keyNow = () => [target.index, target.unit, field.revision()].join();
  const last = LAST_STEPS.get(field);
  const { points, run } = before.next(target, last?.key === keyNow() ? last.run : undefined);
  if (!points) return isShown ? target : undefined;

  field.choose(points, before.print(points));
  LAST_STEPS.set(field, { key: keyNow(), run });
  if (field.state() !== 'showing') return undefined;
  const parts = new SteppedValue(field.points(), request).parts();
  const same = parts.filter(({ index, unit }) => index === target.index && unit === target.unit);
  return nearest(same, target.place);
}

function nearest(parts: readonly TextPart[], place: number): TextPart | undefined {
  return [...parts].sort((a, b) => Math.abs(a.place - place) - Math.abs(b.place - place))[0];
}

const order = (a: DatePoint, b: DatePoint) =>
  Math.sign(a.day === b.day ? (a.time ?? 0) - (b.time ?? 0) : a.day < b.day ? -1 : 1);

/** A field's dates, and the values that steps would make of them. */
class SteppedValue {
  readonly #points: Points;
  readonly #request: StepRequest;
  readonly #editor;
  readonly #mode;
  readonly #calendar;

  constructor(points: Points, request: StepRequest) {
    const { editor, options } = request.field.setup;
    this.#points = points;
    this.#request = request;
    this.#editor = editor;
    this.#mode = options.activeMode();
    this.#calendar = options.context().calendar;
  }

  print(points: Points): string {
    return this.#editor.print(points, this.#request.part);
  }

  parts(): TextPart[] {
    return partsOf(this.print(this.#points), this.#indexes(), (index, count, unit) =>
      this.print(this.#with(index, this.#stepped(this.#points[index], count, unit))),
    );
  }

  /** The next value that is allowed. It skips what is unavailable, and stops at a limit. */
  next({ index, unit }: TextPart, run?: Run): { points?: Points; run?: Run } {
    const { origin, count: done } = run ?? { origin: this.#points[index], count: 0 };
    const most = unit === 'halfDay' ? 1 : MOST_SKIPPED;
    for (let steps = 1; steps <= most; steps++) {
      const count = done + steps * this.#request.direction;
      const date = this.#stepped(origin, count, unit);
      if (this.#passesNeighbour(index, date)) break;
      const points = this.#completed(this.#with(index, date));
      const refusal = this.#editor.checkTyped(points);
      if (!refusal) return { points, run: { origin, count } };
      if (refusal.error === 'smkRange') break;
      if (typeof refusal.limit === 'object') return { points: this.#atLimit(index, refusal.limit) };
    }
    return {};
  }

  #atLimit(index: number, limit: DatePoint): Points | undefined {
    const current = this.#points[index];
    const date = { ...limit, time: limit.time ?? current.time };
    const points = this.#completed(this.#with(index, date));
    const isAhead = order(date, current) === this.#request.direction;
    return isAhead && !this.#editor.checkTyped(points) ? points : undefined;
  }

  /** The dates that the input shows. Of a list, which can be long, only the one at the caret. */
  #indexes(): number[] {
    const { field, part, caret } = this.#request;
    const inList = field.text().slice(0, caret).split(';').length - 1;
    const all = this.#mode.isList ? [inList] : part ? [indexOfPart(part)] : [0, 1];
    return all.filter((index) => this.#points[index] && !this.#points[index].isOpen);
  }

  /** A list is sorted, so a date that passed another would leave the caret behind. */
  #passesNeighbour(index: number, date: DatePoint): boolean {
    const { direction } = this.#request;
    const neighbour = this.#mode.isList && this.#points[index + direction];
    return !!neighbour && (date.day === neighbour.day || order(date, neighbour) === direction);
  }

  #stepped(from: DatePoint, count: number, unit: StepUnit): DatePoint {
    const date = stepped(from, count, unit, this.#calendar);
    return this.#request.adjust?.(date) ?? date;
  }

  /** The value with one date replaced. Both ends of a week or a month move together. */
  #with(index: number, date: DatePoint): Points {
    const { isRange, isList } = this.#mode;
    return this.#points.map((point, at) => (at === index || !(isRange || isList) ? date : point));
  }

  /** The dates as typing them would give them, such as the last day for a month that ends a range. */
  #completed(points: Points): Points {
    const reading = !this.#request.part && this.#editor.parse([this.print(points)], points);
    return reading && reading.ok ? reading.points : points;
  }
}
