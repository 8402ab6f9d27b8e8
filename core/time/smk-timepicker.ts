import {
  computed,
  Directive,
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
import { ControlInputs } from '../directives/host/field-host.js';
import { flag } from '../dom/flag.js';
import { connectForm, formProviders } from '../directives/forms/link-form.js';
import { optionalBoolean } from '../directives/host/optional.js';
import type { DateOf } from '../directives/host/picker-types.js';
import type { TimeSettings } from '../engine/time/time-settings.js';
import type { DateInput } from '../engine/value/date-point.js';
import type { ValueAdapter } from '../engine/value/value-adapter.js';
import type { PickerInput } from '../engine/value/value.js';
import type { DatepickerOptions } from '../state/options/datepicker-options.js';
import type { TimeOptions } from './provide-timepicker.js';
import type { TimeChoice } from './time-choices.js';
import { TimeElements } from './time-elements.js';
import { type TimeLayer, TimepickerController } from './timepicker-controller.js';

/** What a time field's component can give a default. */
export type TimepickerOptions = TimeOptions &
  Pick<DatepickerOptions, 'valueAdapter' | 'locale' | 'timeZone' | 'messages' | 'today'>;

/** The providers of a component that extends `SmkTimepicker`. */
export function provideTimepickerHost(component: Type<unknown>): Provider[] {
  return [{ provide: SmkTimepicker, useExisting: component }, formProviders()];
}

type Time<K extends keyof TimeSettings, A, Defaults> = TimeSettings<
  NoInfer<DateOf<A, Defaults>>
>[K];

/**
 * The host of a time field: its inputs, outputs and form control. Put it on an element around the
 * other directives, or extend it in a component. `TimeSettings` says what the inputs do.
 */
@Directive({
  selector: '[smkTimepicker]',
  exportAs: 'smkTimepicker',
  providers: [formProviders()],
  host: {
    'data-slot': 'timepicker',
    '[attr.dir]': 'smkDirection()',
    '[attr.data-seconds]': 'smkFlag(smkController.rules().clock.seconds)',
    '[attr.data-open]': 'smkFlag(isOpen())',
    '[attr.data-invalid]': 'smkFlag(error())',
    '[attr.data-required]': 'smkFlag(smkController.control.required())',
    '[attr.data-readonly]': 'smkFlag(smkController.control.readonly())',
    '[attr.data-disabled]': 'smkFlag(smkController.control.disabled())',
    '[attr.data-focus-visible]': 'smkFlag(smkElements.focusVisible())',
    '(focusin)': 'smkElements.trackFocus($event)',
    '(focusout)': 'smkElements.trackFocus()',
  },
})
export class SmkTimepicker<A = never, Defaults = object> extends ControlInputs {
  /** What the app binds to `value`. The `value` signal is what the field holds now. */
  readonly boundValue = input<NoInfer<PickerInput<'single', DateOf<A, Defaults>>>>(undefined, {
    // eslint-disable-next-line @angular-eslint/no-input-rename -- it takes more types than it gives
    alias: 'value',
  });
  readonly valueAdapter = input<ValueAdapter<A>>();

  readonly interval = input<TimeSettings['interval']>();
  readonly options = input<Time<'options', A, Defaults>>();
  readonly minTime = input<Time<'minTime', A, Defaults>>();
  readonly maxTime = input<Time<'maxTime', A, Defaults>>();
  readonly hourCycle = input<TimeSettings['hourCycle']>();
  readonly seconds = input(undefined, { transform: optionalBoolean });
  readonly repeatedTime = input<TimeSettings['repeatedTime']>();

  /** Fixes the day that a time goes on while there is no value. */
  readonly today = input<DateInput<NoInfer<DateOf<A, Defaults>>> | null>();

  /** The user changed the value. */
  readonly valueChange = output<DateOf<A, Defaults> | null>();
  readonly opened = output();
  readonly closed = output();

  /** A component's own defaults. Inputs override them, and they override the providers. */
  protected readonly defaults?: Defaults & TimepickerOptions;

  // Apps extend this class and cannot see what is internal, so those names begin with `smk`.

  /** @internal */
  readonly smkController: TimepickerController = new TimepickerController(
    () => [
      {
        // Each input is the option of the same name.
        ...(this as TimeLayer),
        value: this.boundValue,
        onValueChange: (value) => this.valueChange.emit(value as DateOf<A, Defaults>),
        onOpened: () => this.opened.emit(),
        onClosed: () => this.closed.emit(),
      },
      this.defaults ?? {},
    ],
    inject(Injector),
  );

  /** The value that the field holds, however it is bound. */
  readonly value = computed(() => {
    const { value } = this.smkController;
    return value.write(value.points(), []) as DateOf<A, Defaults> | null;
  });
  readonly isOpen: Signal<boolean> = this.smkController.isOpen;
  /** The entries of the list. Times that the limits or a clock change rule out are left out. */
  readonly choices: Signal<readonly TimeChoice[]> = this.smkController.choices.all;
  /** The message to show now. Half-typed text and an untouched empty field have none yet. */
  readonly error: Signal<string | null> = this.smkController.control.error;

  /** @internal */
  readonly smkElements = new TimeElements(
    inject<ElementRef<HTMLElement>>(ElementRef).nativeElement,
  );
  /** @internal */
  protected readonly smkFlag = flag;
  /** @internal As in a picker, whose direction a field inside it inherits. */
  protected readonly smkDirection = computed(() => {
    const { settings, link } = this.smkController;
    const { direction } = settings.context().locale;
    return this.dir() ?? (this.locale() || (direction === 'rtl' && !link()) ? direction : null);
  });

  constructor() {
    super();
    connectForm(this.smkController.control);
  }

  /** Opens the list, and moves the focus to the field. */
  open(): void {
    this.focus();
    this.smkController.open();
  }

  close(): void {
    this.smkController.close();
  }

  /** Empties the value and the field. */
  clear(): void {
    const { control, value } = this.smkController;
    untracked(() => control.editable() && value.commit([]));
  }

  focus(options?: FocusOptions): void {
    untracked(() => this.smkElements.parts()['input']?.focus(options));
  }
}
