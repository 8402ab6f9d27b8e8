import {
  afterNextRender,
  Directive,
  inject,
  input,
  NgZone,
  output,
  type OutputEmitterRef,
  untracked,
} from '@angular/core';
import { flag } from '../../dom/flag.js';
import type { DatepickerSettings } from '../../state/options/datepicker-options.js';
import type { FieldElements } from '../field/field-elements.js';
import { optionalBoolean, optionalNumber } from './optional.js';

/**
 * The inputs and attributes that a date picker and a time field both have.
 *
 * Apps extend the hosts, and own every member name that does not begin with `smk`. So an input that
 * is added after the first release gets that prefix, and its real name as an alias.
 *
 * @attribute data-invalid An error is shown.
 * @attribute data-required A value is required.
 * @attribute data-readonly The value is read-only.
 * @attribute data-disabled The field is disabled.
 * @attribute data-focus-visible The focus is inside, and a focus ring should be shown.
 */
@Directive({
  host: {
    // These name and describe the field, and have no meaning on the host.
    '[attr.aria-label]': 'null',
    '[attr.aria-labelledby]': 'null',
    '[attr.aria-describedby]': 'null',
    '[attr.data-invalid]': 'smkFlag(smkElements.machine.status.error())',
    '[attr.data-required]': 'smkFlag(smkElements.machine.status.required())',
    '[attr.data-readonly]': 'smkFlag(smkElements.machine.status.readonly())',
    '[attr.data-disabled]': 'smkFlag(smkElements.machine.status.disabled())',
    '[attr.data-focus-visible]': 'smkFlag(smkElements.focusVisible())',
    '(focusin)': 'smkElements.trackFocus($event)',
  },
})
export abstract class FieldHost {
  /**
   * The language and region, as a BCP 47 tag such as `de-CH`.
   * @default The app's `LOCALE_ID`
   */
  readonly locale = input<string>();
  /**
   * The IANA time zone, such as `Europe/Paris`. It applies to the calendar, today, the text and the
   * value.
   * @default The date library's default zone, or else the browser's
   */
  readonly timeZone = input<string>();
  /**
   * Replaces labels, announcements and errors. They are merged with those of the providers.
   * @default English
   * @see docs/reference/messages.md
   */
  readonly messages = input<DatepickerSettings['messages']>();
  /** Disables the field and its popup. A form sets this too. */
  readonly disabled = input(undefined, { transform: optionalBoolean });
  /** Shows the value, but does not let the user change it. A form sets this too. */
  readonly readonly = input(undefined, { transform: optionalBoolean });
  /** Makes an empty value an error, once the user has visited the field. A form sets this too. */
  readonly required = input(undefined, { transform: optionalBoolean });
  /**
   * Marks the field as invalid and shows this message. Use it where there is no form.
   * @see docs/forms.md#without-a-form
   */
  readonly smkErrorMessage = input<string | null | undefined>(undefined, { alias: 'errorMessage' });
  /** Emits a typed value that breaks a rule, instead of `null`. The field still has the error. */
  readonly smkKeepInvalid = input(undefined, { alias: 'keepInvalid', transform: optionalBoolean });
  /**
   * Lets the Up and Down keys increase and decrease the part of the text at the cursor.
   * @see docs/recipes.md#stepping-with-the-arrow-keys
   */
  readonly smkStepWithArrows = input(undefined, {
    alias: 'stepWithArrows',
    transform: optionalBoolean,
  });

  /**
   * Opens and closes the popup. Bind it both ways, as `[(open)]`. A popup that cannot open, such as
   * a disabled one, sets it back to `false`.
   */
  readonly smkOpen = input(undefined, { alias: 'open', transform: optionalBoolean });
  /** The popup opened or closed, and the `open` input did not ask for that. */
  readonly smkOpenChange = output<boolean>({ alias: 'openChange' });
  /**
   * The side of the field on which the popup opens, and its alignment. Right-to-left layouts mirror
   * it.
   * @default `'bottom-start'`
   */
  readonly smkPopupPlacement = input<DatepickerSettings['popupPlacement']>(undefined, {
    alias: 'popupPlacement',
  });
  /**
   * The space between the field and the popup, in pixels from 0 to 500.
   * @default The stylesheet's margin, which is 4 as generated
   */
  readonly smkPopupGap = input(undefined, { alias: 'popupGap', transform: optionalNumber });
  /** CSS classes for the popup, separated by spaces. */
  readonly smkPopupClass = input<DatepickerSettings['popupClass']>(undefined, {
    alias: 'popupClass',
  });

  /** The name under which a plain `<form>` submits the value. */
  readonly name = input<string>();
  /** The `id` of the text input, for your own `<label for>`. */
  readonly inputId = input<string>();
  /**
   * The hint in the empty field.
   * @default The expected format
   */
  readonly placeholder = input<string>();
  /**
   * The `autocomplete` attribute of the text input, such as `bday`.
   * @default `'off'`
   */
  readonly smkAutocomplete = input<string | undefined>(undefined, { alias: 'autocomplete' });
  /** The `inputmode` attribute of the text input. It chooses the on-screen keyboard. */
  readonly smkInputmode = input<string | undefined>(undefined, { alias: 'inputmode' });
  /**
   * The text direction: `ltr` or `rtl`.
   * @default The locale's, if it is right-to-left or the `locale` input is set. Otherwise the
   *   page's
   */
  readonly dir = input<string>();
  /** The name that screen readers say for a field with no visible label. */
  readonly ariaLabel = input<string | null>(null, { alias: 'aria-label' });
  /** The ids of the elements that label the text input. */
  readonly ariaLabelledby = input<string | null>(null, { alias: 'aria-labelledby' });
  /** The ids of the elements that describe the text input, such as a hint. */
  readonly ariaDescribedby = input<string | null>(null, { alias: 'aria-describedby' });

  /** @internal */
  abstract readonly smkElements: FieldElements;
  /** @internal */
  protected readonly smkFlag = flag;
  readonly #zone = inject(NgZone);
  /** The `open` input as it was last seen. */
  #boundOpen?: boolean;
  /** Set while the popup follows that input, which is not echoed. */
  #followsInput = false;

  /** Moves the focus into the field. */
  abstract focus(options?: FocusOptions): void;

  /** @internal */
  // eslint-disable-next-line @angular-eslint/use-lifecycle-interface -- hidden, so a subclass with its own compiles
  ngDoCheck(): void {
    untracked(() => {
      this.smkElements.refresh();
      if (this.#boundOpen === this.smkOpen()) return;
      this.#boundOpen = this.smkOpen();
      // Opening emits outputs, whose handlers must not run in the middle of change detection.
      afterNextRender(() => this.#followOpen(), { injector: this.smkElements.injector });
    });
  }

  /** @internal Opens or closes the popup, and says whether it is open now. */
  protected abstract smkSetOpen(open: boolean): boolean;

  /** @internal The popup has opened or closed. */
  protected smkToggled(output: OutputEmitterRef<void>, isOpen: boolean): void {
    if (!this.#followsInput) this.smkEmit(this.smkOpenChange, isOpen);
    this.smkEmit(output, undefined);
  }

  /** @internal Emits inside the zone. After-render hooks, which also emit, run outside it. */
  protected smkEmit<T>(output: OutputEmitterRef<T>, value: T): void {
    this.#zone.run(() => output.emit(value));
  }

  #followOpen(): void {
    const wanted = this.#boundOpen;
    if (wanted === undefined) return;
    this.#followsInput = true;
    const isOpen = this.smkSetOpen(wanted);
    this.#followsInput = false;
    // A disabled picker stays closed, and the app's state must not say otherwise.
    if (isOpen !== wanted) this.smkEmit(this.smkOpenChange, isOpen);
  }
}
