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
  signal,
  type Type,
  untracked,
} from '@angular/core';
import { optionalBoolean } from '../directives/datepicker-inputs.js';
import { isFocusVisible, newId } from '../directives/elements.js';
import { flag } from '../directives/flag.js';
import { connectForm, formProviders } from '../directives/forms/connect-form.js';
import type { DateOf } from '../directives/picker-types.js';
import type { TimeSettings } from '../engine/time/time-settings.js';
import type { DateInput } from '../engine/value/date-point.js';
import type { ValueAdapter } from '../engine/value/value-adapter.js';
import type { PickerInput } from '../engine/value/value.js';
import type { DatepickerOptions, DatepickerSettings } from '../state/datepicker-options.js';
import type { TimeOptions } from './provide-timepicker.js';
import type { TimeChoice } from './time-choices.js';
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
    '[attr.dir]': 'direction()',
    '[attr.data-seconds]': 'flag(controller.rules().clock.seconds)',
    '[attr.data-open]': 'flag(isOpen())',
    '[attr.data-invalid]': 'flag(error())',
    '[attr.data-required]': 'flag(controller.control.required())',
    '[attr.data-readonly]': 'flag(controller.control.readonly())',
    '[attr.data-disabled]': 'flag(controller.control.disabled())',
    '[attr.data-focus-visible]': 'flag(focusVisible())',
    // These name and describe the field, and have no meaning on the host.
    '[attr.aria-label]': 'null',
    '[attr.aria-labelledby]': 'null',
    '[attr.aria-describedby]': 'null',
    '(focusin)': 'trackFocus($event)',
    '(focusout)': 'trackFocus()',
  },
})
export class SmkTimepicker<A = never, Defaults = object> {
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

  readonly locale = input<string>();
  readonly timeZone = input<string>();
  readonly messages = input<DatepickerSettings['messages']>();
  /** Fixes the day that a time goes on while there is no value. */
  readonly today = input<DateInput<NoInfer<DateOf<A, Defaults>>> | null>();
  readonly disabled = input(undefined, { transform: optionalBoolean });
  readonly readonly = input(undefined, { transform: optionalBoolean });
  readonly required = input(undefined, { transform: optionalBoolean });

  /** The name under which a plain `<form>` submits the time. */
  readonly name = input<string>();
  /** The id of the field, for a `<label for>` outside it. */
  readonly inputId = input<string>();
  /** Replaces the hint in the empty field. */
  readonly placeholder = input<string>();
  /** Replaces the locale's direction. */
  readonly dir = input<string>();
  readonly ariaLabel = input<string | null>(null, { alias: 'aria-label' });
  readonly ariaLabelledby = input<string | null>(null, { alias: 'aria-labelledby' });
  readonly ariaDescribedby = input<string | null>(null, { alias: 'aria-describedby' });

  /** The user changed the value. */
  readonly valueChange = output<DateOf<A, Defaults> | null>();
  readonly opened = output();
  readonly closed = output();

  /** A component's own defaults. Inputs override them, and they override the providers. */
  protected readonly defaults?: Defaults & TimepickerOptions;

  /** @internal */
  readonly controller: TimepickerController = new TimepickerController(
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
    const { value } = this.controller;
    return value.write(value.points(), []) as DateOf<A, Defaults> | null;
  });
  readonly isOpen: Signal<boolean> = this.controller.isOpen;
  /** The entries of the list. Times that the limits or a clock change rule out are left out. */
  readonly choices: Signal<readonly TimeChoice[]> = this.controller.choices.all;
  /** The message to show now. Half-typed text and an untouched empty field have none yet. */
  readonly error: Signal<string | null> = this.controller.control.error;

  /** @internal The stem of this field's ids. */
  readonly id = newId();
  /** @internal */
  readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  /** @internal The elements of the parts that are there, by name. */
  readonly parts = signal<Readonly<Record<string, HTMLElement | undefined>>>({});
  /** @internal The id that the app put on the input itself. */
  readonly ownInputId = signal<Signal<string | undefined> | undefined>(undefined);

  /** @internal */
  protected readonly flag = flag;
  /** @internal */
  protected readonly focusVisible = signal(false);
  /** @internal As in a picker, whose direction a field inside it inherits. */
  protected readonly direction = computed(() => {
    const { settings, link } = this.controller;
    const { direction } = settings.context().locale;
    return this.dir() ?? (this.locale() || (direction === 'rtl' && !link()) ? direction : null);
  });

  constructor() {
    connectForm(this.controller.control);
  }

  /** Opens the list, and moves the focus to the field. */
  open(): void {
    this.focus();
    this.controller.open();
  }

  close(): void {
    this.controller.close();
  }

  /** Empties the value and the field. */
  clear(): void {
    const { control, value } = this.controller;
    untracked(() => control.editable() && value.commit([]));
  }

  focus(options?: FocusOptions): void {
    untracked(() => this.parts()['input']?.focus(options));
  }

  /** @internal */
  protected trackFocus(event?: FocusEvent): void {
    untracked(() => this.focusVisible.set(!!event && isFocusVisible(event.target as Element)));
  }
}
