import {
  computed,
  Directive,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  output,
  type Provider,
  type Signal,
  type Type,
  untracked,
} from '@angular/core';
import { FieldElements } from '../directives/field/field-elements.js';
import { formProviders, linkForm } from '../directives/forms/link-form.js';
import { FieldHost } from '../directives/host/field-host.js';
import { optionalBoolean } from '../directives/host/optional.js';
import type { DateOf } from '../directives/host/picker-types.js';
import type { TimeSettings } from '../engine/time/time-settings.js';
import type { DateInput } from '../engine/value/date-point.js';
import type { ValueAdapter } from '../engine/value/value-adapter.js';
import type { PickerInput } from '../engine/value/value.js';
import type { DatepickerOptions } from '../state/options/datepicker-options.js';
import type { TimeAvailabilityLoader } from './loaded-times.js';
import type { TimeOptions } from './provide-timepicker.js';
import type { TimeChoice } from './time-choices.js';
import { TimeElements } from './time-elements.js';
import { type TimeLayer, TimepickerController } from './timepicker-controller.js';

/** What a time field's component can give a default. */
export type TimepickerOptions = TimeOptions &
  Pick<
    DatepickerOptions,
    | 'valueAdapter'
    | 'locale'
    | 'timeZone'
    | 'messages'
    | 'today'
    | 'keepInvalid'
    | 'stepWithArrows'
    | 'popupPlacement'
    | 'popupGap'
    | 'popupClass'
  >;

/** The providers of a component that extends `SmkTimepicker`. */
export function provideTimepickerHost(component: Type<unknown>): Provider[] {
  return [{ provide: SmkTimepicker, useExisting: component }, hostProviders()];
}

function hostProviders(): Provider[] {
  return [
    formProviders(),
    { provide: FieldElements, useFactory: () => inject(SmkTimepicker).smkElements },
  ];
}

type Time<K extends keyof TimeSettings, A, Defaults> = TimeSettings<
  NoInfer<DateOf<A, Defaults>>
>[K];

/**
 * The host of a time field: its inputs, outputs and form control. Put it on an element around the
 * other directives, or extend it in a component.
 *
 * @attribute data-seconds The field shows seconds.
 * @attribute data-open The list of times is open.
 */
@Directive({
  selector: '[smkTimepicker]',
  exportAs: 'smkTimepicker',
  providers: [hostProviders()],
  host: {
    'data-slot': 'timepicker',
    '[attr.dir]': 'smkDirection()',
    '[attr.data-seconds]': 'smkFlag(smkController.rules().clock.seconds)',
    '[attr.data-open]': 'smkFlag(isOpen())',
    '(focusout)': 'smkElements.trackFocus()',
  },
})
export class SmkTimepicker<A = never, Defaults = object> extends FieldHost {
  /**
   * The value. Bind it both ways, as `[(value)]`.
   * @default `null`
   */
  readonly boundValue = input<NoInfer<PickerInput<'single', DateOf<A, Defaults>>>>(undefined, {
    alias: 'value',
  });
  /**
   * Sets the type of the value, such as an ISO string or a Luxon `DateTime`.
   * @default Native `Date`
   * @see docs/value-types.md
   */
  readonly valueAdapter = input<ValueAdapter<A>>();

  /**
   * The step between the times in the list: a number of minutes, or text such as `90m`, `1.5
   * hours`, `1h 30m` or `45 seconds`.
   * @default 30 minutes
   */
  readonly interval = input<TimeSettings['interval']>();
  /**
   * Your own list of times, as `{ value, label? }`, instead of an interval. Typing a label chooses
   * its time.
   */
  readonly options = input<Time<'options', A, Defaults>>();
  /**
   * The earliest time in the list and in typed text, such as `09:00`. If it is after `maxTime`, the
   * allowed times cross midnight.
   */
  readonly minTime = input<Time<'minTime', A, Defaults>>();
  /** The latest time in the list and in typed text, such as `17:00`. */
  readonly maxTime = input<Time<'maxTime', A, Defaults>>();
  /**
   * The 12-hour clock (`h12`) or the 24-hour clock (`h23`).
   * @default The locale's
   */
  readonly hourCycle = input<TimeSettings['hourCycle']>();
  /**
   * `Intl` options, or a pattern such as `HH:mm`. It overrides `hourCycle` and `seconds`.
   * @default The locale's
   */
  readonly smkTimeFormat = input<TimeSettings['timeFormat']>(undefined, { alias: 'timeFormat' });
  /**
   * Shows seconds. Without it, typed seconds are dropped.
   * @default `true` if a time in the list has seconds
   */
  readonly seconds = input(undefined, { transform: optionalBoolean });
  /**
   * What to do with a time that occurs twice, when the clocks go back.
   * @default `'earlier'`
   * @see docs/time.md#clock-changes
   */
  readonly repeatedTime = input<TimeSettings['repeatedTime']>();
  /**
   * Times that the user cannot choose: a list, spans or a function.
   * @see docs/appointments.md#unavailable-times
   */
  readonly smkUnavailableTimes = input<Time<'unavailableTimes', A, Defaults>>(undefined, {
    alias: 'unavailableTimes',
  });
  /** A function that loads the unavailable times of the field's day. */
  readonly smkTimeAvailability = input<
    TimeAvailabilityLoader<NoInfer<DateOf<A, Defaults>>> | null | undefined
  >(undefined, { alias: 'timeAvailability' });
  /** Rejects a typed time that is not in the list. */
  readonly smkListedOnly = input(undefined, { alias: 'listedOnly', transform: optionalBoolean });

  /**
   * The day that a time is put on while there is no value.
   * @default The current date
   */
  readonly today = input<DateInput<NoInfer<DateOf<A, Defaults>>> | null>();

  /** The user changed the value. */
  readonly valueChange = output<DateOf<A, Defaults> | null>();
  /** The list opened. */
  readonly opened = output();
  /** The list closed. */
  readonly closed = output();

  /** A component's own defaults. Inputs override them, and they override the providers. */
  protected readonly defaults?: Defaults & TimepickerOptions;

  /** @internal */
  readonly smkController: TimepickerController = new TimepickerController({
    layers: () => [this.#inputs(), this.defaults ?? {}],
    boundValue: this.boundValue,
    outputs: {
      onValueChange: (value) => this.smkEmit(this.valueChange, value as DateOf<A, Defaults>),
      onOpened: () => this.smkToggled(this.opened, true),
      onClosed: () => this.smkToggled(this.closed, false),
    },
    injector: inject(Injector),
  });

  /** The current value, whether it is bound with `value` or by a form. */
  readonly value = this.smkController.machine.value as Signal<DateOf<A, Defaults> | null>;
  /** Whether the list is open. */
  readonly isOpen: Signal<boolean> = this.smkController.isOpen;
  /** The entries of the list. Times that cannot be chosen are left out. */
  readonly choices: Signal<readonly TimeChoice[]> = this.smkController.choices.all;
  /** The error message to show now. Unfinished text and an untouched empty field have none yet. */
  readonly error: Signal<string | null> = this.smkController.machine.status.error;

  /** @internal */
  readonly smkElements: TimeElements = new TimeElements(
    this,
    inject<ElementRef<HTMLElement>>(ElementRef).nativeElement,
    this.smkController,
  );
  /** @internal As in a picker, whose direction a field inside it inherits. */
  protected readonly smkDirection = computed(() => {
    const { options, owner } = this.smkController;
    const { direction } = options.context().locale;
    return this.dir() ?? (this.locale() || (direction === 'rtl' && !owner()) ? direction : null);
  });

  constructor() {
    super();
    linkForm(this.smkController.machine);
    effect(() => this.smkController.loadTimes());
    this.smkElements.life.onDestroy(() => this.smkController.abortRequests());
  }

  /** Opens the list, and moves the focus to the field. */
  open(): void {
    this.focus();
    this.smkController.open();
  }

  /** Closes the list. */
  close(): void {
    this.smkController.close();
  }

  /** Clears the value and the text. */
  clear(): void {
    this.smkController.clear();
  }

  /** Moves the focus to the field. */
  focus(options?: FocusOptions): void {
    untracked(() => this.smkElements.input?.focus(options));
  }

  /** @internal */
  protected smkSetOpen(open: boolean): boolean {
    if (!open) this.close();
    else if (!this.isOpen()) this.open();
    return this.isOpen();
  }

  /** The inputs that are options. They are listed, so that a subclass's `format` is not taken for one. */
  #inputs(): TimeLayer {
    return {
      valueAdapter: this.valueAdapter,
      locale: this.locale,
      timeZone: this.timeZone,
      messages: this.messages,
      today: this.today,
      disabled: this.disabled,
      readonly: this.readonly,
      required: this.required,
      interval: this.interval,
      options: this.options,
      minTime: this.minTime,
      maxTime: this.maxTime,
      hourCycle: this.hourCycle,
      timeFormat: this.smkTimeFormat,
      seconds: this.seconds,
      repeatedTime: this.repeatedTime,
      unavailableTimes: this.smkUnavailableTimes,
      timeAvailability: this.smkTimeAvailability,
      listedOnly: this.smkListedOnly,
      stepWithArrows: this.smkStepWithArrows,
      keepInvalid: this.smkKeepInvalid,
      errorMessage: this.smkErrorMessage,
      popupPlacement: this.smkPopupPlacement,
      popupGap: this.smkPopupGap,
      popupClass: this.smkPopupClass,
    } as TimeLayer;
  }
}
