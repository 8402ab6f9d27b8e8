import { computed, linkedSignal, signal, untracked, type WritableSignal } from '@angular/core';
import type { Points } from '../../engine/modes/mode.js';
import { show } from '../../engine/report.js';
import type { DateProblem } from '../../engine/rules/problem.js';
import { RANGE_SEPARATOR } from '../../engine/text/index.js';
import { keyOf, readHalfRange, readValue, writeValue } from '../../engine/value/value.js';
import { contentOf } from '../options/content-of.js';
import type { Draft } from './draft.js';
import {
  afterEdit,
  afterFinish,
  afterWrite,
  type Echoes,
  isBehind,
  isEcho,
  type WriteSource,
} from './echoes.js';
import { draftProblem, valueProblem } from './field-problem.js';
import type { FieldSetup } from './field-setup.js';
import { FieldStatus } from './field-status.js';
import type { FormLink } from './form-link.js';
import { type FieldPart, indexOfPart, type TextReading } from './value-editor.js';

/** A value in the app's own form. Each write makes a new one, so a changed object is read again. */
interface Held {
  readonly value: unknown;
  readonly content: unknown;
}

interface State {
  readonly held: Held;
  /** Without a draft, the field is `showing` its value. */
  readonly draft?: Draft;
  readonly echoes: Echoes;
  /** Counts commits and resets. */
  readonly revision: number;
}

const hold = (value: unknown): Held => ({ value, content: contentOf(value) });

/**
 * The one owner of a field's value, its typed text and its link to a form.
 *
 * | State      | The field shows | Entered by                                              |
 * | ---------- | --------------- | ------------------------------------------------------- |
 * | `showing`  | The value       | `commit`, `reset`, `write`, or `finish` with valid text |
 * | `editing`  | The typed text  | `type`                                                  |
 * | `rejected` | The typed text  | `finish` with text that is no value                     |
 *
 * The user's events are `type`, `finish`, `choose`, `commit`, `stage` and `touch`. Only they emit.
 * The app's are `write`, `reset`, `refresh`, `setLink` and `setFieldsetDisabled`. Changing an option
 * never changes the value.
 */
export class FieldMachine {
  readonly #setup: FieldSetup;
  readonly #state: WritableSignal<State>;
  readonly #link = signal<FormLink | undefined>(undefined);
  readonly #touched = signal(false);
  readonly #fieldsetDisabled = signal(false);
  /** Set while the app is told of an edit. */
  #emitting = false;

  /** Set while typed text is submitted, so that a listener can tell its change from a pick. */
  isTakingText = false;

  readonly #held = computed(() => this.#state().held);
  /** The value's dates, or `undefined` if the app wrote something that is not a value. */
  readonly #reading = computed(() => this.#pointsOf(this.#held().value));

  /** The value's dates. */
  readonly points = computed(() => this.#reading() ?? []);
  /** The value in the picker's value type, whatever type the app wrote. */
  readonly value = computed(() => this.#valueOf(this.points()));
  /** Whether the user has left the picker once. A form keeps its own record of that. */
  readonly touched = this.#touched.asReadonly();
  /** The form that the field is linked to, if any. */
  readonly link = computed(() => this.#setup.firstLink?.() ?? this.#link());
  /** Whether the field is disabled, read-only or required, and the error that it shows. */
  readonly status: FieldStatus;

  /** Why the text or the value is invalid. */
  readonly problem = computed(() => this.#problem().problem);
  readonly #problem = computed(
    () => {
      const { editor, options, range } = this.#setup;
      const { draft, held } = this.#state();
      const problem =
        (draft && draftProblem(draft, editor, options)) ??
        this.problemOf(held.value) ??
        range?.problem() ??
        null;
      // The key leaves out the limit, which may move on each check, as "now" does.
      const key = problem && [problem.code, problem.message, problem.text, this.#keyOf(held.value)];
      return { problem, key: String(key) };
    },
    { equal: (a, b) => a.key === b.key },
  );

  constructor(setup: FieldSetup) {
    this.#setup = setup;
    this.status = new FieldStatus(setup, this, this.#fieldsetDisabled);
    const boundByLink = computed(() => this.link()?.boundValue?.());
    const bound = computed(() =>
      hold(boundByLink() === undefined ? setup.boundValue() : boundByLink()),
    );
    // A binding is a signal, so its `write` event happens when the state is next read.
    this.#state = linkedSignal({
      source: () => [bound(), setup.options.activeMode()] as const,
      computation: ([held, mode], previous): State => {
        if (!previous) return showing(held, 0);
        const [heldBefore, modeBefore] = previous.source;
        const before = previous.value;
        const state = mode === modeBefore ? before : showing(before.held, before.revision);
        // While the user types, ignore a newly bound object with equal content.
        const isNew = state.draft
          ? held.content !== contentOf(heldBefore.value)
          : held !== heldBefore;
        return untracked(() => {
          const link = this.link();
          return isNew && (!link || link.boundValue) ? this.#afterWrite(state, held) : state;
        });
      },
    });
  }

  /** How the field prints, parses and checks, for work that begins with its text. */
  get setup(): Pick<FieldSetup, 'editor' | 'options'> {
    return this.#setup;
  }

  state(): 'showing' | Draft['status'] {
    return this.#state().draft?.status ?? 'showing';
  }

  /** The field of one end of a range, if the ends are bound apart. */
  endOf(part?: FieldPart): FieldMachine | undefined {
    return part && this.link()?.ends?.[indexOfPart(part)];
  }

  /** What a field shows. */
  text(part?: FieldPart): string {
    const end = this.endOf(part);
    if (end) return end.text();
    const { editor } = this.#setup;
    const texts = this.#state().draft?.texts;
    if (texts?.length === (part ? 2 : 1)) return texts[indexOfPart(part)];
    const half = this.halfRange()?.map((end) => (end ? editor.print([end], 'start') : ''));
    if (half) return part ? half[indexOfPart(part)] : half.join(RANGE_SEPARATOR);
    return this.points().length ? editor.print(this.points(), part) : '';
  }

  /** The format that a field expects. */
  hint(part?: FieldPart): string {
    return this.#setup.editor.hint(part);
  }

  /** The value as a plain form submits it. */
  isoText(): string {
    return this.#setup.editor.isoText(this.points());
  }

  /** The value, or while there is a draft, the value from before the typing began. */
  base(): Points {
    return this.#state().draft?.base ?? this.points();
  }

  /** The start and the end, if the app wrote a range with only one of them. */
  halfRange() {
    const { options } = this.#setup;
    return this.#reading()
      ? null
      : readHalfRange(this.#held().value, options.activeMode(), options.context());
  }

  /** Equal for equal values, so that an echo from the app changes nothing. */
  key(): string {
    return this.#setup.options.activeMode().name + this.#keyOf(this.#held().value);
  }

  /** Changes with the key, and also with each commit and reset. */
  revision(): string {
    return this.#state().revision + this.key();
  }

  /** Checks any value by this field's rules. */
  problemOf(value: unknown): DateProblem | null {
    return valueProblem(value, this.#setup.editor, this.#setup.options);
  }

  /** Whether a value holds no date, as `null`, `[]` and `{ start: null, end: null }` do. */
  isEmpty(value: unknown): boolean {
    return this.#pointsOf(value)?.length === 0;
  }

  /** Event: the user edited the text. A complete value is committed at once. */
  type(text: string, part?: FieldPart): void {
    const end = this.endOf(part);
    if (end) return end.type(text);
    if (!this.status.editable()) return;
    const texts = part ? [this.text('start'), this.text('end')] : [];
    texts[indexOfPart(part)] = text;
    this.#submit({ status: 'editing', texts, base: this.base() });
  }

  /** Event: the user pressed Enter or left the field. Short and rejected text is tried now. */
  finish(): void {
    for (const end of this.link()?.ends ?? []) if (end.state() === 'editing') end.finish();
    const state = this.#state();
    if (!state.draft) return;
    const { texts, base, committed } = state.draft;
    // Text is never committed twice: the app may have written another value since.
    const draft: Draft | undefined = committed ? undefined : { status: 'rejected', texts, base };
    const echoes = afterFinish(state.echoes);
    if (draft && this.status.editable()) {
      this.#state.set({ ...state, echoes });
      this.#submit(draft);
    } else {
      this.#state.set({ ...state, draft, echoes });
    }
    this.#setup.range?.endFinished();
  }

  /** Event: the user chose dates from a list. If the rules refuse them, `text` stays in the field. */
  choose(points: Points, text: string): void {
    const draft: Draft = { status: 'rejected', texts: [text], base: this.base() };
    this.#submit(draft, { ok: true, points, complete: true });
  }

  /** Event: a pick or a command gave a value that has passed the rules. */
  commit(points: Points): void {
    this.#commit(points);
  }

  /** Event: as `commit`, but the app is told only when the result is called. */
  stage(points: Points): (() => void) | undefined {
    const tell = this.#setPoints(points);
    if (tell) this.link()?.preview?.(this.#held().value);
    return tell;
  }

  /** Event: the user left the picker. `false` undoes that, where there is no form to do so. */
  touch(touched = true): void {
    this.#touched.set(touched);
    if (touched) this.link()?.touched();
  }

  /** Event: the form wrote a value. It replaces the text, unless it is an echo. */
  write(value: unknown, timing?: 'noListener'): void {
    const repeatsValues = this.link()?.repeatsValues;
    this.#state.set(this.#afterWrite(this.#state(), hold(value), { timing, repeatsValues }));
    this.#setup.range?.endChanged();
  }

  /** Event: the form was reset, or its control swapped for another. All unfinished work ends. */
  reset(value: unknown): void {
    this.#state.set(showing(hold(value), this.#state().revision + 1));
    this.#setup.wasReset?.();
    this.#setup.range?.endChanged();
  }

  /** Event: a form directive came or went. */
  setLink(link: FormLink | undefined): void {
    this.#link.set(link);
  }

  /** Event: a `<fieldset>` around the field was disabled or enabled. */
  setFieldsetDisabled(disabled: boolean): void {
    this.#fieldsetDisabled.set(disabled);
  }

  /** Event: Angular checks the page. The app may have changed an object without telling. */
  refresh(): void {
    this.link()?.refresh?.();
    const { value, content } = this.#held();
    if (!Object.is(contentOf(value), content)) this.write(value);
  }

  #afterWrite(state: State, held: Held, source: WriteSource = {}): State {
    const { draft, echoes, revision } = state;
    const key = this.#keyOf(held.value);
    const echoed = isEcho(echoes, key, draft, this.#emitting ? { timing: 'now' } : source);
    return {
      held,
      draft: echoed ? draft : undefined,
      echoes: afterWrite(echoes, key, echoed),
      revision,
    };
  }

  #submit(draft: Draft, given?: TextReading): void {
    this.isTakingText = true;
    try {
      this.#takeDraft(draft, given);
    } finally {
      this.isTakingText = false;
    }
  }

  #takeDraft(draft: Draft, given?: TextReading): void {
    const { editor, clock } = this.#setup;
    clock.refresh();
    const editing = draft.status === 'editing';
    const reading = given ?? editor.parse(draft.texts, draft.base);
    let veto;
    if (reading.ok && (reading.complete || !editing)) {
      const kept: Draft | undefined = editing ? { ...draft, committed: true } : undefined;
      veto = editor.submit(reading.points, (points) => this.#commit(points, kept));
      if (!veto) return;
      if (editor.checkTyped(reading.points)) veto = null;
      if (!veto && this.#setup.options.keepInvalid) return this.#commit(reading.points, kept);
    }
    this.#commit(editor.keepsValue?.(editing) ? this.points() : [], { ...draft, veto });
  }

  /** All state is in place before the app hears, since a form validates at once. */
  #commit(points: Points, draft?: Draft): void {
    const tell = this.#setPoints(points, draft);
    this.#setup.range?.endChanged();
    tell?.();
  }

  /** Takes new dates, and gives the way to tell the app if there is anything to tell. */
  #setPoints(points: Points, draft?: Draft): (() => void) | undefined {
    const before = this.#state();
    const link = this.link();
    const context = this.#setup.options.context();
    const wasValid = !this.problem();
    const isStale = isBehind(before.echoes);
    const changed =
      (isStale
        ? points !== this.points()
        : keyOf(points, context) !== keyOf(this.points(), context)) ||
      // Half a range stays with the app while the user types the other half.
      !(this.#reading() || (draft && this.halfRange()));
    const held = changed ? hold(this.#valueOf(points, this.base())) : before.held;
    const state: State = { ...before, held, draft, revision: before.revision + 1 };
    this.#state.set(state);
    // The ends may have text of their own.
    if (!changed && !draft && !before.draft && !link?.ends) return undefined;

    // Apps watch a classic form's values to learn that it became dirty, valid or invalid.
    const emit =
      changed ||
      (!isStale && !!link?.repeatsValues && (!before.draft || wasValid !== !this.problem()));
    const echoes = afterEdit(before.echoes, this.#keyOf(held.value), emit);
    this.#state.set({ ...state, echoes: draft ? echoes : afterFinish(echoes) });

    return () => {
      this.#emitting = true;
      try {
        link?.edited(held.value, emit);
        if (changed) this.#setup.changed(held.value);
      } finally {
        this.#emitting = false;
      }
    };
  }

  #pointsOf(value: unknown) {
    const { options } = this.#setup;
    return readValue(value, options.activeMode(), options.context());
  }

  #valueOf(points: Points, previous?: Points): unknown {
    const { options } = this.#setup;
    return writeValue(points, options.activeMode(), options.context(), previous);
  }

  /** Equal for equal values, whatever their type. */
  #keyOf(value: unknown): string {
    const points = this.#pointsOf(value);
    return points ? `=${keyOf(points, this.#setup.options.context())}` : `?${show(value)}`;
  }
}

/** A state with no draft. It knows of no echo, since a reset's own write may have passed for one. */
const showing = (held: Held, revision: number): State => ({
  held,
  echoes: { awaited: [] },
  revision,
});
