import { computed, type Signal, untracked } from '@angular/core';
import { type DatepickerMode, hasEnds } from '../../engine/modes/mode.js';
import { type DateProblem, missingEnd } from '../../engine/rules/problem.js';
import {
  addSeparators,
  formatHint,
  formatValueText,
  parseValueText,
  RANGE_SEPARATOR,
} from '../../engine/text/index.js';
import type { DatePoint } from '../../engine/value/date-point.js';
import { daysOf, pointsOf } from '../../engine/value/value.js';
import type { ControlState } from '../field/shown-error.js';
import type { DatepickerHooks } from '../hooks/datepicker-hooks.js';
import { fromNative, toNative } from '../hooks/native-value.js';
import type { Selection } from './selection.js';
import type { Settings } from '../options/options.js';
import type { FieldText, TextReading } from '../options/time-support.js';
import type { Draft, ValueState } from '../field/field-machine.js';

/** One end of a range that has two fields. A field with no part holds the whole value. */
export type FieldPart = 'start' | 'end';

const dateText: FieldText = {
  hint: (mode, context) => formatHint(mode, context.text),
  print: (points, mode, context) => formatValueText(daysOf(points), mode, context.text),
  read(text, mode, context) {
    const reading = parseValueText(text, mode, context.text);
    return reading.ok ? { ...reading, points: pointsOf(reading.days) } : reading;
  },
};

/** The text of the field, and its way to the value. Text is never rewritten while it is edited. */
export class Field {
  /** Why the typed text is not the value. Unreadable text is read again in a new language. */
  readonly problem = computed<DateProblem | null>(() => {
    const draft = this.value.draft();
    const reading = draft?.problem?.error === 'smkParse' && this.#read(draft);
    if (reading && !reading.ok) return unreadable(reading.reason);
    return this.#refusal() ?? draft?.problem ?? null;
  });

  /** Whether the rules have come to allow text that they refused, as when `minDate` moves. */
  readonly isAllowedNow = computed(
    () => !!this.value.draft()?.refused && !this.#refusal() && this.parts.control.editable(),
  );

  readonly #refusal = computed(() => {
    const refused = this.value.draft()?.refused;
    return refused && this.parts.selection.check(refused);
  });

  constructor(
    private readonly settings: Settings,
    private readonly value: ValueState,
    /** Read only once there is text, since they are built on first use. */
    private readonly parts: {
      readonly control: ControlState;
      readonly selection: Selection;
      readonly hooks: Signal<DatepickerHooks>;
    },
  ) {}

  /** What a field shows. */
  text(part?: FieldPart): string {
    const texts = this.value.draft()?.texts;
    if (texts?.length === (part ? 2 : 1)) return texts[indexOf(part)];
    const half = this.value.half()?.map((end) => this.#print(end ? [end] : [], 'start'));
    if (half) return part ? half[indexOf(part)] : half.join(RANGE_SEPARATOR);
    return this.#print(this.value.points(), part);
  }

  /** The format that a field expects, such as `MM/DD/YYYY`. */
  hint(part?: FieldPart): string {
    return this.#format.hint(this.#modeOf(part), this.settings.context());
  }

  /** The text after a character was typed at its end, with the next separator if one is due. */
  withSeparators(text: string, part?: FieldPart): string {
    const { time, context } = this.settings;
    // The digits of a time must not be taken for a second date's.
    if (time() && text.match(/\p{Nd}+/gu)?.[3]) return text;
    return addSeparators(text, context().text, time() ? 'single' : this.#modeOf(part));
  }

  /** Takes edited text. A complete value is committed at once; anything else empties the value. */
  type(text: string, part?: FieldPart): void {
    untracked(() => {
      if (!this.parts.control.editable()) return;
      const texts = part ? [this.text('start'), this.text('end')] : [];
      texts[indexOf(part)] = text;
      this.#submit({ texts, base: this.value.draft()?.base ?? this.value.points(), editing: true });
      this.settings.options.onTextInput?.(text);
    });
  }

  /** Ends the editing, as Enter or leaving the field does. Short forms are now committed too. */
  finish(): void {
    untracked(() => {
      const draft = this.value.draft();
      if (!draft) return;
      // Text that was committed while it was typed must not count as a second pick.
      if (this.value.points().length) this.value.draft.set(null);
      else if (this.parts.control.editable()) {
        this.#submit({ texts: draft.texts, base: draft.base, editing: false });
      }
    });
  }

  /** Commits the refused text, if it is allowed now. */
  reconsider(): void {
    if (!this.isAllowedNow()) return;
    const { texts, base, editing, refused } = this.value.draft()!;
    this.parts.selection.propose(refused!, { draft: editing ? { texts, base, editing } : null });
  }

  #submit(draft: Draft): void {
    this.settings.refreshToday();
    const reading = this.#read(draft);
    let problem = reading.ok ? null : unreadable(reading.reason);
    if (reading.ok && (reading.complete || !draft.editing)) {
      problem = this.parts.selection.propose(reading.points, {
        draft: draft.editing ? draft : null,
      });
      if (!problem) return;
      if (this.parts.selection.check(reading.points)) draft = { ...draft, refused: reading.points };
    }
    this.parts.selection.commit([], { ...draft, problem });
  }

  #read({ texts, base }: Draft): TextReading {
    if (texts.every(isEmpty)) return { ok: true, points: [], complete: true };
    if (texts.length === 1) return this.#readOne(texts[0], base);

    const ends = (['start', 'end'] as const).map((part, index) =>
      isEmpty(texts[index]) ? undefined : this.#readOne(texts[index], base, part),
    );
    const [start, end] = ends;
    if (start?.ok && end?.ok) {
      const points = [start.points[0], end.points.at(-1)!];
      return { ok: true, points, complete: start.complete && end.complete };
    }
    const reason = missingEnd(this.settings.context()).message;
    return ends.find((reading) => reading && !reading.ok) ?? { ok: false, reason };
  }

  #readOne(text: string, base: readonly DatePoint[], part?: FieldPart): TextReading {
    // Unchanged text stands for what it was printed from, which a short format may not tell.
    if (base.length && text === this.#print(base, part)) {
      return { ok: true, points: part ? [base[indexOf(part)]] : base, complete: true };
    }
    const mode = this.#modeOf(part);
    const found = fromNative(this.parts.hooks().parseInput?.(text, mode));
    if (found.length) {
      const ends = hasEnds(mode) ? [found[0], found.at(-1)!] : [found[0]];
      return { ok: true, points: mode === 'multiple' ? found : ends, complete: true };
    }
    const context = this.settings.context();
    const today = this.settings.today();
    const previous = base.slice(indexOf(part));
    return this.#format.read(
      text,
      mode,
      { ...context, text: { ...context.text, today } },
      previous,
    );
  }

  #print(points: readonly DatePoint[], part?: FieldPart): string {
    if (!points.length) return '';
    const mode = this.#modeOf(part);
    if (part) {
      const end = points[indexOf(part)] ?? points[0];
      points = hasEnds(mode) ? [end, end] : [end];
    }
    return (
      this.parts.hooks().formatDisplayValue?.(toNative(points, mode), mode) ||
      this.#format.print(points, mode, this.settings.context())
    );
  }

  /** What one field holds: the value, or one day or month of a range. */
  #modeOf(part?: FieldPart): DatepickerMode {
    const mode = this.settings.mode();
    return part ? (mode === 'month-range' ? 'month' : 'single') : mode;
  }

  get #format(): FieldText {
    return this.settings.time() ?? dateText;
  }
}

const indexOf = (part?: FieldPart) => (part === 'end' ? 1 : 0);
const isEmpty = (text: string) => !text.trim();
const unreadable = (message: string): DateProblem => ({ error: 'smkParse', message });
