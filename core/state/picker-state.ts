import { computed, type Provider, type Signal, type WritableSignal } from '@angular/core';
import { Availability } from './availability/availability.js';
import { Comparison } from './comparison/comparison.js';
import { ControlState } from './field/shown-error.js';
import { Field } from './value/date-editor.js';
import { Grids } from './calendar/grids.js';
import { Highlight } from './calendar/highlight.js';
import type { DatepickerHooks } from './hooks/datepicker-hooks.js';
import { pickerHooks } from './hooks/picker-hooks.js';
import { Navigation } from './calendar/navigation.js';
import { Selection } from './value/selection.js';
import type { Settings } from './options/options.js';
import { Validation } from './value/validator.js';
import { ValueState } from './field/field-machine.js';

/**
 * The parts of one controller. Most pickers on a page are never opened, so what an empty field can
 * do without is built on first use.
 */
export class Parts {
  readonly value: ValueState;
  readonly control: ControlState;
  readonly field: Field;

  #hooks?: Signal<DatepickerHooks>;
  #availability?: Availability;
  #validation?: Validation;
  #comparison?: Comparison;
  #selection?: Selection;
  #navigation?: Navigation;
  #highlight?: Highlight;
  #grids?: Grids;

  constructor(
    readonly settings: Settings,
    raw: WritableSignal<unknown> | undefined,
    readonly showsCalendar: Signal<boolean>,
    /** Lets a plugin inject its picker. */
    private readonly controller: Provider,
  ) {
    const problem = computed(() => this.field.problem() ?? this.#valueProblem());
    this.value = new ValueState(settings, raw);
    this.control = new ControlState(settings, this.value, problem);
    this.field = new Field(settings, this.value, this);
  }

  get hooks(): Signal<DatepickerHooks> {
    return (this.#hooks ??= pickerHooks(this.settings, this.controller));
  }

  get availability(): Availability {
    return (this.#availability ??= new Availability(
      this.settings,
      this.value,
      computed(() => (this.showsCalendar() ? this.grids.pickable() : null)),
    ));
  }

  get validation(): Validation {
    return (this.#validation ??= new Validation(
      this.settings,
      this.value,
      this.availability,
      this.hooks,
    ));
  }

  get comparison(): Comparison {
    return (this.#comparison ??= new Comparison(this.settings, this.value));
  }

  get selection(): Selection {
    return (this.#selection ??= new Selection(
      this.settings,
      this.value,
      this.validation,
      this.comparison,
      this.hooks,
    ));
  }

  get navigation(): Navigation {
    return (this.#navigation ??= new Navigation(this.settings, this.value));
  }

  get highlight(): Highlight {
    return (this.#highlight ??= new Highlight(this.settings, this.value, this.validation));
  }

  get grids(): Grids {
    return (this.#grids ??= new Grids(
      this.settings,
      this.navigation,
      this.validation,
      this.highlight,
      this.hooks,
    ));
  }

  /** An empty value breaks no rule. It is checked only to end a request, if one can have begun. */
  #valueProblem() {
    return this.value.reading()?.length === 0 && !this.#availability
      ? null
      : this.validation.problem();
  }
}
