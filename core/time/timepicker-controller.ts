import { computed, type Injector, signal, untracked } from '@angular/core';
import { TimeRules } from '../engine/time/time-rules.js';
import { ControlState } from '../state/field/shown-error.js';
import { OpenState } from '../state/open-state.js';
import { type Layer, Settings } from '../state/options/options.js';
import { ValueState } from '../state/field/field-machine.js';
import { resolveTimeSettings, type TimeOptions } from './provide-timepicker.js';
import { TimeChoices } from './time-choices.js';
import { TimeField, type TimeOwner } from './time-editor.js';

export type TimeLayer = Layer & TimeOptions;

/** A date picker that a time field belongs to, and takes its settings from. */
export interface PickerLink extends TimeOwner {
  readonly layer: TimeLayer;
}

/** The state of one time field, with no markup. */
export class TimepickerController {
  readonly link = signal<PickerLink | undefined>(undefined);
  readonly settings: Settings;
  readonly value: ValueState;
  readonly field: TimeField;
  readonly control: ControlState;
  readonly choices: TimeChoices;

  readonly rules = computed(() => {
    const { injector, context, form } = this.settings;
    // The app's limits for its date pickers say nothing about a time field. A form's own do.
    const limits = this.link()?.layer ?? form()?.limits ?? {};
    return new TimeRules(
      resolveTimeSettings(this.#layers(), injector),
      new Settings(() => [limits]).options,
      context(),
    );
  });

  readonly #list = new OpenState(() => this.control.editable());
  readonly isOpen = this.#list.isOpen;

  /** `own` gives the inputs and the component's defaults, once those are set. */
  constructor(
    private readonly own: () => readonly [TimeLayer, TimeLayer],
    injector: Injector,
  ) {
    this.settings = new Settings(() => this.#layers(), injector);
    this.value = new ValueState(this.settings);
    this.field = new TimeField(this.settings, this.value, this.rules, this.link);
    this.control = new ControlState(this.settings, this.value, this.field.problem);
    this.choices = new TimeChoices(this.rules, this.field, this.isOpen);
  }

  /** Opens the list on the field's time, unless it has nothing to offer. */
  open(): void {
    untracked(() => {
      this.settings.refreshToday();
      if (this.isOpen() || !this.control.editable() || !this.choices.all().length) return;
      this.#list.open();
      this.choices.active.set(this.choices.selected());
      this.settings.options.onOpened?.();
    });
  }

  close(): void {
    untracked(() => {
      if (this.#list.close()) this.settings.options.onClosed?.();
    });
  }

  /** Takes a time from the list, and closes it. */
  choose(time: number): void {
    this.field.choose(time);
    this.close();
  }

  /** Ends the user's work on the field, as Enter or leaving it does. */
  finish(): void {
    untracked(() => {
      this.field.finish();
      this.close();
      this.control.markTouched();
    });
  }

  #layers(): TimeLayer[] {
    const [inputs, defaults] = this.own();
    return [{ mode: 'single' }, inputs, this.link()?.layer ?? {}, defaults];
  }
}
