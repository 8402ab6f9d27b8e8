import type { Mode, Points } from '../../engine/modes/mode.js';
import { singleMode } from '../../engine/modes/single-mode.js';
import { missingEnd } from '../../engine/rules/refusal.js';
import { addSeparators, printOpenRange } from '../../engine/text/index.js';
import { type ModeText, singleText } from '../../engine/text/mode-text.js';
import { daysOf, pointsOf } from '../../engine/value/date-point.js';
import { datesIn, openEndOf, openRange, openRangeOf } from '../../engine/value/open-range.js';
import {
  type FieldPart,
  indexOfPart,
  PARTS,
  type TextReading,
  type ValueEditor,
} from '../field/value-editor.js';
import { fromNative, openFromNative, toNative } from '../hooks/native-value.js';
import { wholeTextPlugins } from '../hooks/whole-text.js';
import type { DateText } from '../options/time-support.js';
import type { PickerState } from '../picker-state.js';

const daysOnly = (form: ModeText): DateText => ({
  hint: (mode, { text }) => form.hint(mode, text),
  print: (points, mode, { text }) =>
    form.print(daysOf(points), mode, { ...text, openRange: false }),
  parse(text, mode, context) {
    const reading = form.parse(text, mode, context.text);
    return reading.ok ? { ...reading, points: pointsOf(reading.days) } : reading;
  },
});

const isEmpty = (text: string) => !text.trim();
const isComplete = (end?: { complete: boolean }) => !end || end.complete;

/** How a date picker's field prints, parses and checks its dates. */
export class DateEditor implements ValueEditor {
  readonly #picker: PickerState;

  constructor(picker: PickerState) {
    this.#picker = picker;
  }

  hint(part?: FieldPart): string {
    const mode = this.#modeOf(part);
    return this.#dateText(mode).hint(mode, this.#picker.options.context());
  }

  print(points: Points, part?: FieldPart): string {
    const { hooks, options } = this.#picker;
    const mode = this.#modeOf(part);
    if (part) points = mode.arrange([points[indexOfPart(part)] ?? points[0]]);
    const dates = datesIn(points);
    if (!dates.length) return '';
    const own = hooks().formatDisplayValue?.(toNative(points, mode), mode.base);
    if (own) return own;
    const context = options.context();
    const text = this.#dateText(mode).print(dates, mode, context);
    const openEnd = openEndOf(points);
    return openEnd ? printOpenRange(openEnd, text, context.text) : text;
  }

  parse(texts: readonly string[], base: Points): TextReading {
    if (texts.every(isEmpty)) return { ok: true, points: [], complete: true };
    if (texts.length === 1) return this.parseOne(texts[0], base);

    const ends = PARTS.map((part, index) =>
      isEmpty(texts[index]) ? undefined : this.parseOne(texts[index], base, part),
    );
    const failure = ends.find((reading) => reading && !reading.ok);
    if (failure) return failure;
    const { activeMode, context } = this.#picker.options;
    const [start, end] = ends.map((reading) => (reading?.ok ? reading : undefined));
    const [first, last] = [start?.points[0], end?.points.at(-1)];
    const points =
      first && last ? [first, last] : openRangeOf([first, last], activeMode(), context());
    if (points) return { ok: true, points, complete: [start, end].every(isComplete) };
    const { code, message } = missingEnd(context());
    return { ok: false, code, reason: message };
  }

  checkTyped(points: Points) {
    return this.#picker.selection.check(points);
  }

  checkValue(points: Points) {
    return this.#picker.validator.check(points, []);
  }

  submit(points: Points, commit: (points: Points) => void) {
    return this.#picker.selection.select(points, commit);
  }

  /** A day, an ISO 8601 interval such as `2026-03-04/2026-03-09` or `2026-03-04/..`, or days with commas between. */
  isoText(points: Points): string {
    const { times, options } = this.#picker;
    return points
      .map((point) => (point.isOpen ? '..' : (times()?.isoText(point) ?? point.day)))
      .join(options.activeMode().hasEnds ? '/' : ',');
  }

  /** The text after a character was typed at its end, with the next separator if one is due. */
  withSeparators(text: string, part?: FieldPart): string {
    const { times, options } = this.#picker;
    // A fourth number belongs to the time, and must not be taken for a second date's.
    if (times() && text.match(/\p{Nd}+/gu)?.[3]) return text;
    return addSeparators(text, options.context().text, times() ? singleMode : this.#modeOf(part));
  }

  /** Parses the text of one field. */
  parseOne(text: string, base: Points, part?: FieldPart): TextReading {
    const { hooks, options, clock, validator } = this.#picker;
    const previous = base.slice(indexOfPart(part));
    // Unchanged text stands for the dates that it was printed from. A short format may omit the year.
    if (base.length && text === this.print(base, part)) {
      return { ok: true, points: part ? [previous[0]] : base, complete: true };
    }
    const mode = this.#modeOf(part);
    const given = hooks().parseInput?.(text, mode.base);
    const found = (!part && openFromNative(given, validator.rules())) || fromNative(given);
    if (found.length) return { ok: true, points: mode.arrange(found), complete: true };

    const context = options.context();
    if (mode.name === 'single' && wholeTextPlugins.has(options.hooks!)) {
      return { ok: false, code: 'badValue', reason: context.say('badValue') };
    }
    const withToday = { ...context, text: { ...context.text, today: clock.today() } };
    const reading = this.#dateText(mode).parse(text, mode, withToday, previous);
    if (!reading.ok || !reading.open) return reading;
    const date = reading.points[1 - indexOfPart(reading.open)];
    return { ...reading, points: openRange(reading.open, date) };
  }

  /** How one of the picker's modes writes days. */
  textOf({ hasEnds, isList }: Mode): ModeText {
    const { ranges, multiple } = this.#picker.options.features;
    return hasEnds ? ranges!.text : isList ? multiple!.text : singleText;
  }

  /** What one field holds: the value, or one end of it. */
  #modeOf(part?: FieldPart): Mode {
    const mode = this.#picker.options.activeMode();
    return part ? (mode.endMode ?? singleMode) : mode;
  }

  #dateText(mode: Mode): DateText {
    return this.#picker.times() ?? daysOnly(this.textOf(mode));
  }
}
