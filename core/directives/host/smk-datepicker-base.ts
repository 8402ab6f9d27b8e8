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
 * A picker's inputs, outputs and form control, with only the features that
 * `provideDatepickerBase()` lists. Without `withCalendar()`, `controller.calendar` throws until the
 * calendar has been shown.
 *
 * @attribute data-mode Its value is the mode, such as `single` or `week-range`.
 * @attribute data-time The picker has the `time` option.
 * @attribute data-open The popup is open.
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
  /**
   * The value. Bind it both ways, as `[(value)]`. Its shape depends on the mode.
   * @default `null`
   * @see docs/selection.md#modes
   */
  readonly boundValue: InputSignal<InputOf<M, A, Defaults>> = input<InputOf<M, A, Defaults>>(
    undefined,
    {
      alias: 'value',
    },
  );

  /**
   * Allows a range with no start (`'start'`), with no end (`'end'`), or with either missing
   * (`true`, or the attribute alone).
   * @default `false`
   * @see docs/selection.md#open-ranges
   */
  readonly smkOpenRange = input<O>(undefined, { alias: 'openRange' });

  /**
   * The start of a range. Bind `[(start)]` and `[(end)]` instead of `value`.
   * @see docs/forms.md#a-control-for-each-end
   */
  readonly smkStart = input<EndOf<A, Defaults> | undefined, EndOf<A, Defaults> | undefined>(
    undefined,
    { alias: 'start', transform: markBound },
  );
  /** The end of a range. Bind it both ways, together with `start`. */
  readonly smkEnd = input<EndOf<A, Defaults> | undefined, EndOf<A, Defaults> | undefined>(
    undefined,
    { alias: 'end', transform: markBound },
  );

  /** The user changed the start of a range that is bound with `start` and `end`. */
  readonly smkStartChange = output<DateOf<A, Defaults> | null>({ alias: 'startChange' });
  /** The user changed the end of a range that is bound with `start` and `end`. */
  readonly smkEndChange = output<DateOf<A, Defaults> | null>({ alias: 'endChange' });
  /** The user changed the value. A range emits once, when it is complete. */
  readonly valueChange = output<ValueOf<M, A, Defaults, O>>();
  /** The user chose a value, even if it is the same as before. */
  readonly picked = output<ValueOf<M, A, Defaults, O>>();
  /** The popup opened. */
  readonly opened = output();
  /** The popup closed. */
  readonly closed = output();
  /**
   * The calendar is first shown, or shows other days or another view. `start` and `end` are ISO
   * days.
   */
  readonly periodChange = output<VisiblePeriod>();
  /** The user chose a month in the month view. It emits the month's first day. */
  readonly monthSelected = output<DateOf<A, Defaults>>();
  /** The user chose a year in the year view. It emits the year's first day. */
  readonly yearSelected = output<DateOf<A, Defaults>>();
  /** The user edited the text of a field. */
  readonly textInput = output<string>();
  /** The user's choice changed the comparison range. */
  readonly comparisonChange = output<DateRange<DateOf<A, Defaults>> | null>();

  /** A component's own defaults. Inputs override them, and they override `provideDatepicker()`. */
  protected readonly defaults?: Defaults &
    DatepickerOptions<DatepickerMode | ModeOf<never, Defaults>>;

  /**
   * The rest of the picker's state and commands. Anything inside the picker can inject it.
   * @see docs/reference/controller.md
   */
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

  /** The current value, whether it is bound with `value` or by a form. */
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

  /**
   * Closes the popup, and returns the focus to where it was. An unfinished range is dropped, and so
   * are picks that wait for Apply.
   */
  close(): void {
    this.controller.close();
  }

  /** Opens the popup if it is closed, and closes it if it is open. */
  toggle(): void {
    this.controller.toggle();
  }

  /** Picks a date as a click would, or sets a whole value. Returns whether the rules allowed it. */
  select(
    value: PickerInput<ModeOf<M, Defaults>, DateOf<A, Defaults>> | DateInput<DateOf<A, Defaults>>,
  ): boolean {
    return this.controller.select(value);
  }

  /** Clears the value and the text. */
  clear(): void {
    this.controller.clear();
  }

  /**
   * Shows a date, in the given view or else in the view where dates are picked. Opening the popup
   * goes back to the value, so call this after `open()`.
   */
  navigateTo(date: DateInput<DateOf<A, Defaults>>, view?: CalendarView): void {
    this.controller.navigateTo(date, view);
  }

  /** Focuses the calendar if it is shown, and otherwise the field. */
  focus(options?: FocusOptions): void {
    this.smkElements.focusPicker(options);
  }

  /** @internal The mode's own name, which `controller.mode()` does not give for every range. */
  protected smkMode(): string {
    return this.controller.activeMode().name;
  }

  /** @internal The direction is set for the picker's own locale, and for any right-to-left one. */
  protected smkDirection(): string | null {
    const { direction } = this.controller.locale();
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
