import {
  computed,
  Directive,
  ElementRef,
  inject,
  Injector,
  input,
  type InputSignal,
  linkedSignal,
  output,
  type Provider,
  type Signal,
  type Type,
} from '@angular/core';
import type { DatepickerMode } from '../../engine/modes/mode.js';
import type { DateInput } from '../../engine/value/date-point.js';
import type { DateRange, PickerInput, PickerValue } from '../../engine/value/value.js';
import { DatepickerController } from '../../state/datepicker-controller.js';
import type {
  CalendarView,
  DatepickerEvents,
  DatepickerOptions,
  VisiblePeriod,
} from '../../state/options/datepicker-options.js';
import { type Layer, Settings } from '../../state/options/options.js';
import { DatepickerInputs } from './datepicker-inputs.js';
import { Elements } from '../popup/picker-elements.js';
import { flag } from '../../dom/flag.js';
import { connectForm, formProviders } from '../forms/link-form.js';
import type { DateOf, ModeOf } from './picker-types.js';

/** The providers of a component that extends `SmkDatepicker`. */
export function provideDatepickerHost(component: Type<unknown>): Provider[] {
  return [{ provide: SmkDatepicker, useExisting: component }, hostProviders()];
}

function hostProviders(): Provider[] {
  return [
    formProviders(),
    { provide: DatepickerController, useFactory: () => inject(SmkDatepicker).controller },
  ];
}

type ValueOf<M extends DatepickerMode, A, Defaults> = PickerValue<
  ModeOf<M, Defaults>,
  DateOf<A, Defaults>
>;
type InputOf<M extends DatepickerMode, A, Defaults> = NoInfer<
  PickerInput<ModeOf<M, Defaults>, DateOf<A, Defaults>>
>;

/**
 * The host of a picker: its inputs, outputs and form control. Put it on an element around the
 * other directives, or extend it in a component.
 */
@Directive({
  selector: '[smkDatepicker]',
  exportAs: 'smkDatepicker',
  providers: [hostProviders()],
  host: {
    'data-slot': 'datepicker',
    '[attr.dir]': 'smkDirection()',
    '[attr.data-mode]': 'controller.mode()',
    '[attr.data-time]': 'smkFlag(controller.options.time)',
    '[attr.data-open]': 'smkFlag(controller.isOpen())',
    '[attr.data-invalid]': 'smkFlag(controller.error())',
    '[attr.data-required]': 'smkFlag(controller.required())',
    '[attr.data-readonly]': 'smkFlag(controller.readonly())',
    '[attr.data-disabled]': 'smkFlag(controller.disabled())',
    '[attr.data-focus-visible]': 'smkFlag(smkElements.focusVisible())',
    '(focusin)': 'smkElements.entered($event)',
    '(focusout)': 'smkElements.left($event)',
  },
})
export class SmkDatepicker<
  M extends DatepickerMode = never,
  A = never,
  Defaults = object,
> extends DatepickerInputs<M, A, NoInfer<DateOf<A, Defaults>>> {
  /** What the app binds to `value`. The `value` signal is what the picker holds now. */
  readonly boundValue: InputSignal<InputOf<M, A, Defaults>> = input<InputOf<M, A, Defaults>>(
    undefined,
    {
      // eslint-disable-next-line @angular-eslint/no-input-rename -- it takes more types than it gives
      alias: 'value',
    },
  );

  /** The user changed the value. */
  readonly valueChange = output<ValueOf<M, A, Defaults>>();
  /** The user chose a value, even the one that was there. */
  readonly picked = output<ValueOf<M, A, Defaults>>();
  readonly opened = output();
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
  protected readonly defaults?: Defaults & DatepickerOptions;

  /** The picker's state and commands. Whatever is inside the picker can inject it. */
  readonly controller = new DatepickerController<ModeOf<M, Defaults>, DateOf<A, Defaults>>(
    new Settings(
      // Each input is the option of the same name.
      () => [this.#events(), this as Layer, this.defaults ?? {}],
      inject(Injector),
    ),
    linkedSignal<unknown>(this.boundValue),
  );

  /** The value that the picker holds, however it is bound. */
  readonly value: Signal<ValueOf<M, A, Defaults>> = this.controller.value;

  // Apps extend this class and cannot see what is internal, so those names begin with `smk`.

  /** @internal */
  readonly smkElements: Elements = new Elements(
    inject<ElementRef<HTMLElement>>(ElementRef).nativeElement,
    this.controller,
    inject(Injector),
  );

  /** @internal */
  protected readonly smkFlag = flag;
  /** @internal The app's locale leaves a right-to-left page alone; the picker's own does not. */
  protected readonly smkDirection = computed(() => {
    const { direction } = this.controller.locale();
    return this.dir() ?? (direction === 'rtl' || this.locale() ? direction : null);
  });

  constructor() {
    super();
    connectForm(this.controller.control);
  }

  /** Opens the popup, and moves the focus into it. */
  open(): void {
    this.controller.open();
  }

  /** Closes the popup. If it had the focus, that returns to where it came from. */
  close(): void {
    this.controller.close();
  }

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

  #events(): DatepickerEvents<ModeOf<M, Defaults>, DateOf<A, Defaults>> {
    return {
      onValueChange: (value) => this.valueChange.emit(value),
      onPicked: (value) => this.picked.emit(value),
      onOpened: () => {
        this.smkElements.opened();
        this.opened.emit();
      },
      onClosed: () => {
        this.smkElements.closed();
        this.closed.emit();
      },
      onPeriodChange: (period) => this.periodChange.emit(period),
      onMonthSelected: (month) => this.monthSelected.emit(month),
      onYearSelected: (year) => this.yearSelected.emit(year),
      onTextInput: (text) => this.textInput.emit(text),
      onComparisonChange: (range) => this.comparisonChange.emit(range),
      onFocusRequest: () => this.focus(),
    };
  }
}
