import {
  Directive,
  effect,
  ElementRef,
  inject,
  InjectionToken,
  Injector,
  input,
  type InputSignal,
  output,
  type Provider,
  type Signal,
  type Type,
} from '@angular/core';
import { DEV_MODE } from '../../engine/dev-mode.js';
import type { DatepickerMode, AnyDatepickerMode } from '../../engine/modes/mode.js';
import type { DateInput } from '../../engine/value/date-point.js';
import type { DateRange, PickerInput, PickerValue } from '../../engine/value/value.js';
import { DatepickerController } from '../../state/datepicker-controller.js';
import {
  type DatepickerFeature,
  type Features,
  joinFeatures,
} from '../../state/features/features.js';
import type {
  CalendarView,
  DatepickerEvents,
  DatepickerOptions,
  VisiblePeriod,
} from '../../state/options/datepicker-options.js';
import { type Layer, Options } from '../../state/options/options.js';
import { FieldElements } from '../field/field-elements.js';
import { formProviders, linkForm } from '../forms/link-form.js';
import { PickerElements } from '../popup/picker-elements.js';
import { DatepickerInputs } from './datepicker-inputs.js';
import { memberOf } from './member-of.js';
import { markBound, optionalBooleanOrText } from './optional.js';
import type { DateOf, ModeOf, OpenOf, OpenRangeInput } from './picker-types.js';

const FEATURES = new InjectionToken<Features>(DEV_MODE ? 'provideDatepickerBase()' : '');

/** The providers of a component that extends `SmkDatepickerBase`, with the features that it needs. */
export function provideDatepickerBase(
  component: Type<unknown>,
  ...features: DatepickerFeature[]
): Provider[] {
  return [{ provide: SmkDatepickerBase, useExisting: component }, hostProviders(features)];
}

function hostProviders(features: DatepickerFeature[]): Provider[] {
  const elements = () => inject(SmkDatepickerBase).smkElements;
  return [
    { provide: FEATURES, useValue: joinFeatures(features) },
    formProviders(),
    { provide: DatepickerController, useFactory: () => elements().controller },
    { provide: PickerElements, useFactory: elements },
    { provide: FieldElements, useFactory: elements },
  ];
}

type ValueOf<M extends AnyDatepickerMode, A, Defaults, O> = PickerValue<
  ModeOf<M, Defaults>,
  DateOf<A, Defaults>,
  OpenOf<O, Defaults>
>;
type InputOf<M extends AnyDatepickerMode, A, Defaults> = NoInfer<
  PickerInput<ModeOf<M, Defaults>, DateOf<A, Defaults>>
>;
type EndOf<A, Defaults> = NoInfer<PickerInput<'single', DateOf<A, Defaults>>>;

/**
 * A picker's inputs, outputs and form control, with only the features that `provideDatepickerBase()`
 * lists. Without `withCalendar()`, `controller.calendar` throws until the calendar has been shown.
 */
@Directive({
  host: {
    'data-slot': 'datepicker',
    '[attr.dir]': 'smkDirection()',
    '[attr.data-mode]': 'smkMode()',
    '[attr.data-time]': 'smkFlag(controller.options.time)',
    '[attr.data-open]': 'smkFlag(controller.isOpen())',
    '(focusout)': 'smkElements.focusLeft($event)',
  },
})
export abstract class SmkDatepickerBase<
  M extends AnyDatepickerMode = never,
  A = never,
  Defaults = object,
  O extends OpenRangeInput = never,
> extends DatepickerInputs<M, A, NoInfer<DateOf<A, Defaults>>> {
  /** What the app binds to `value`. The `value` signal is what the picker holds now. */
  readonly boundValue: InputSignal<InputOf<M, A, Defaults>> = input<InputOf<M, A, Defaults>>(
    undefined,
    {
      alias: 'value',
    },
  );

  /** Lets a range lack its `'start'`, its `'end'`, or with no text either one. The value's type follows. */
  readonly smkOpenRange = input<O>(undefined, { alias: 'openRange' });

  /** A range's start, bound apart from its end. Bind it both ways, as `[(start)]`. */
  readonly smkStart = input<EndOf<A, Defaults> | undefined, EndOf<A, Defaults> | undefined>(
    undefined,
    { alias: 'start', transform: markBound },
  );
  /** A range's end, bound apart from its start. Bind it both ways, as `[(end)]`. */
  readonly smkEnd = input<EndOf<A, Defaults> | undefined, EndOf<A, Defaults> | undefined>(
    undefined,
    { alias: 'end', transform: markBound },
  );

  /** The user changed the start of a range whose ends are bound apart. */
  readonly smkStartChange = output<DateOf<A, Defaults> | null>({ alias: 'startChange' });
  /** The user changed the end of a range whose ends are bound apart. */
  readonly smkEndChange = output<DateOf<A, Defaults> | null>({ alias: 'endChange' });
  /** The user changed the value. */
  readonly valueChange = output<ValueOf<M, A, Defaults, O>>();
  /** The user chose a value, even the one that was there. */
  readonly picked = output<ValueOf<M, A, Defaults, O>>();
  /** The popup opened. */
  readonly opened = output();
  /** The popup closed. */
  readonly closed = output();
  /** The calendar shows another period or panel, or its first. */
  readonly periodChange = output<VisiblePeriod>();
  /** A month was chosen in the month panel. It is given as its first day. */
  readonly monthSelected = output<DateOf<A, Defaults>>();
  /** A year was chosen in the year panel. It is given as its first day. */
  readonly yearSelected = output<DateOf<A, Defaults>>();
  /** The user edited a field's text. */
  readonly textInput = output<string>();
  /** The user's choice changed the comparison range. */
  readonly comparisonChange = output<DateRange<DateOf<A, Defaults>> | null>();

  /** A component's own defaults. Inputs override them, and they override `provideDatepicker()`. */
  protected readonly defaults?: Defaults &
    DatepickerOptions<DatepickerMode | ModeOf<never, Defaults>>;

  /** The picker's state and commands. Whatever is inside the picker can inject it. */
  readonly controller = new DatepickerController<
    ModeOf<M, Defaults>,
    DateOf<A, Defaults>,
    OpenOf<O, Defaults>
  >(
    new Options(() => this.#layers(), inject(Injector), this.smkFeatures()),
    this.#outputs(),
    this.boundValue,
    {
      boundValueOf: (part) => (part === 'start' ? this.smkStart() : this.smkEnd()),
      changed: (part, date) =>
        this.smkEmit(part === 'start' ? this.smkStartChange : this.smkEndChange, date as never),
    },
  );

  /** The value that the picker holds, however it is bound. */
  readonly value: Signal<ValueOf<M, A, Defaults, O>> = this.controller.value;

  /** @internal */
  readonly smkElements: PickerElements = new PickerElements(
    this,
    inject<ElementRef<HTMLElement>>(ElementRef).nativeElement,
    this.controller,
  );

  constructor() {
    super();
    const { controller } = this;
    linkForm(controller.machine);
    effect(() => controller.loadAvailability());
    this.smkElements.life.onDestroy(() => controller.abortRequests());
    // Browsers have an event of this name, which Angular would pass to the output's listeners too.
    this.smkElements.hostElement.addEventListener(
      'textInput',
      (event) => event.stopPropagation(),
      true,
    );
  }

  /** Opens the popup, and moves the focus into it. */
  open(): void {
    // Closing returns the focus to the input, and many apps call this on its `focus` event.
    if (!this.smkElements.movingFocus) this.controller.open();
  }

  /** Closes the popup. If it had the focus, that returns to where it came from. */
  close(): void {
    this.controller.close();
  }

  /** Opens the popup if it is closed, and else closes it. */
  toggle(): void {
    this.controller.toggle();
  }

  /** Picks a date as a click would, or sets a whole value. Says whether the rules allowed it. */
  select(
    value: PickerInput<ModeOf<M, Defaults>, DateOf<A, Defaults>> | DateInput<DateOf<A, Defaults>>,
  ): boolean {
    return this.controller.select(value);
  }

  /** Empties the value and the field. */
  clear(): void {
    this.controller.clear();
  }

  /** Shows a date, on the given panel or else on the one where dates are picked. */
  navigateTo(date: DateInput<DateOf<A, Defaults>>, view?: CalendarView): void {
    this.controller.navigateTo(date, view);
  }

  /** Moves the focus to the calendar if it is shown, and else to the field. */
  focus(options?: FocusOptions): void {
    this.smkElements.focusPicker(options);
  }

  /** @internal The mode's own name, which `controller.mode()` does not give for every range. */
  protected smkMode(): string {
    return this.controller.activeMode().name;
  }

  /** @internal The direction is set for the picker's own locale, and for any right-to-left one. */
  protected smkDirection(): string | null {
    const { direction } = this.controller.context().locale;
    return this.dir() ?? (direction === 'rtl' || this.locale() ? direction : null);
  }

  /** @internal */
  protected smkFeatures(): Features {
    return inject(FEATURES, { self: true });
  }

  /** @internal */
  protected smkSetOpen(open: boolean): boolean {
    if (open) this.open();
    else this.close();
    return this.controller.isOpen();
  }

  /** Where the options come from, nearest first. The providers follow. */
  #layers(): (Layer | undefined)[] {
    const ofInput: Layer = (name) =>
      name === 'openRange' ? optionalBooleanOrText(this.smkOpenRange()) : this[memberOf(name)];
    const ofForm: Layer = (name) =>
      name === 'minDate' || name === 'maxDate'
        ? this.controller.machine.link()?.limits?.()[name]
        : undefined;
    return [ofInput, this.defaults, ofForm];
  }

  #outputs(): DatepickerEvents<ModeOf<M, Defaults>, DateOf<A, Defaults>, OpenOf<O, Defaults>> {
    return {
      onValueChange: (value) => this.smkEmit(this.valueChange, value),
      onPicked: (value) => this.smkEmit(this.picked, value),
      onOpened: () => {
        this.smkElements.opened();
        this.smkToggled(this.opened, true);
      },
      onClosed: () => {
        this.smkElements.closed();
        this.smkToggled(this.closed, false);
      },
      onPeriodChange: (period) => this.smkEmit(this.periodChange, period),
      onMonthSelected: (month) => this.smkEmit(this.monthSelected, month),
      onYearSelected: (year) => this.smkEmit(this.yearSelected, year),
      onTextInput: (text) => this.smkEmit(this.textInput, text),
      onComparisonChange: (range) => this.smkEmit(this.comparisonChange, range),
      onFocusRequest: () => this.focus(),
    };
  }
}
