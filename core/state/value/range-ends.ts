import { computed, signal } from '@angular/core';
import { singleMode } from '../../engine/modes/single-mode.js';
import { missingEnd } from '../../engine/rules/refusal.js';
import { allowsOpen, datesIn } from '../../engine/value/open-range.js';
import { FieldMachine } from '../field/field-machine.js';
import type { FieldOptions, WholeRange } from '../field/field-setup.js';
import type { FormLink, FormState } from '../field/form-link.js';
import { type FieldPart, PARTS } from '../field/value-editor.js';
import type { PickerState } from '../picker-state.js';
import { EndEditor } from './end-editor.js';

/** How the app binds a range's ends with no form. */
export interface EndBindings {
  /** `undefined` if that end is not bound. Tracked, like a signal. */
  boundValueOf(part: FieldPart): unknown;
  changed(part: FieldPart, value: unknown): void;
}

/**
 * A range whose ends are bound apart. Each end is a field with its own value, text and form control.
 * Together they are the form of the picker's field, which gets their values and gives them its picks.
 */
export class RangeEnds implements FormLink {
  readonly ends: readonly FieldMachine[];

  readonly #picker: PickerState;
  readonly #bindings: EndBindings;
  /** Set while both ends take a value from the picker. */
  #isSettingBoth = false;
  /** The range from before such a change. The picker must not see one new end beside an old one. */
  readonly #before = signal<object | undefined>(undefined);
  readonly #range = computed(() => {
    const [start, end] = this.ends.map((field) => field.value());
    return { start, end };
  });

  readonly boundValue = computed(() => this.#before() ?? this.#range());

  readonly limits = computed(() => {
    const [start, end] = this.ends.map((field) => field.link()?.limits?.());
    return { minDate: start?.minDate, maxDate: end?.maxDate };
  });

  constructor(picker: PickerState, bindings: EndBindings) {
    this.#picker = picker;
    this.#bindings = bindings;
    this.ends = [this.#createEnd('start', 1), this.#createEnd('end', 0)];
  }

  /** The calendar sets both ends, so it needs both to be editable. */
  state(): FormState {
    const statuses = this.ends.map(({ status }) => status);
    const disabled = statuses.every((status) => status.disabled());
    return {
      disabled,
      readonly: !disabled && statuses.some((status) => !status.editable()),
      required: statuses.some((status) => status.required()),
    };
  }

  /** Both controls have their new value and errors before either emits. */
  edited(): void {
    const points = this.#picker.field.points();
    this.#isSettingBoth = true;
    this.#before.set(this.#range());
    try {
      const tells = this.ends.map((field, index) =>
        field.stage(datesIn(points.slice(index, index + 1))),
      );
      this.#before.set(undefined);
      for (const field of this.ends) field.link()?.recheck?.();
      for (const [index, field] of this.ends.entries()) {
        if (tells[index]) tells[index]();
        // Refused text in an input that holds both ends changes neither, and is an edit of both.
        else if (this.#picker.field.state() !== 'showing') {
          field.link()?.edited(field.value(), false);
        }
      }
    } finally {
      this.#before.set(undefined);
      this.#isSettingBoth = false;
    }
  }

  touched(): void {
    for (const field of this.ends) field.touch();
  }

  refresh(): void {
    for (const field of this.ends) field.refresh();
  }

  #createEnd(part: FieldPart, otherIndex: number): FieldMachine {
    const picker = this.#picker;
    const other = () => this.ends[otherIndex];
    const mayLack = (end: FieldPart) =>
      allowsOpen(end, picker.options.activeMode(), picker.options.context());
    const mayBeEmpty = () => mayLack(part) && !!other().points().length;
    const end: FieldMachine = new FieldMachine({
      options: optionsOfEnd(picker.options, mayBeEmpty),
      clock: picker.clock,
      editor: new EndEditor(picker, part, other),
      range: this.#rangeFor(() => end, other, mayBeEmpty),
      boundValue: () => this.#bindings.boundValueOf(part),
      changed: (value) => {
        this.#bindings.changed(part, value);
        // While the other end is empty, the range was and stays `null`, unless it may be open.
        const changesRange = other().points().length || mayLack(PARTS[otherIndex]);
        if (!this.#isSettingBoth && changesRange) picker.changed(picker.field.value());
      },
      wasReset: () => picker.field.reset(this.boundValue()),
    });
    return end;
  }

  #rangeFor(
    end: () => FieldMachine,
    other: () => FieldMachine,
    mayBeEmpty: () => boolean,
  ): WholeRange {
    const { field, options } = this.#picker;
    return {
      problem() {
        // One input may hold the text of both ends.
        if (field.state() !== 'showing') return field.problem();
        const isMissing = other().points().length && !end().points().length;
        if (!isMissing) return null;
        if (!mayBeEmpty()) return missingEnd(options.context());
        // An open range that a rule refuses, as too long for example, needs this end after all.
        return other().problem() ? null : field.problem();
      },
      endChanged: () => other().link()?.recheck?.(),
      endFinished() {
        // A start that was refused for being after the old end may fit the new one.
        const isWaiting = other().problem()?.code === 'unconfirmed';
        if (!isWaiting || end().state() !== 'showing') return;
        other().finish();
        // Under `updateOn: 'blur'`, this hands the value over.
        other().touch();
      },
    };
  }
}

/** An end holds a single date, and is otherwise as its picker is. */
function optionsOfEnd(options: FieldOptions, mayBeEmpty: () => boolean): FieldOptions {
  return {
    activeMode: computed(() => singleMode),
    context: options.context,
    report: options.report,
    get disabled() {
      return options.disabled;
    },
    get readonly() {
      return options.readonly;
    },
    get required() {
      return options.required && !mayBeEmpty();
    },
    get keepInvalid() {
      return options.keepInvalid;
    },
    get errorMessage() {
      return options.errorMessage;
    },
  };
}
