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
  /** A BCP 47 tag such as `de-CH`. The app's `LOCALE_ID` by default. */
  readonly locale = input<string>();
  /** An IANA zone such as `Europe/Paris`, for today, the text and the value. */
  readonly timeZone = input<string>();
  /** Replacements for any of the English texts. They add to those of the providers. */
  readonly messages = input<DatepickerSettings['messages']>();
  /** Disables the field and its popup. A form sets this too. */
  readonly disabled = input(undefined, { transform: optionalBoolean });
  /** Shows the value, but does not let the user change it. A form sets this too. */
  readonly readonly = input(undefined, { transform: optionalBoolean });
  /** Makes an empty value an error, once the user has visited the field. A form sets this too. */
  readonly required = input(undefined, { transform: optionalBoolean });
  /** Marks the field invalid and shows this message, for an app that has no form. */
  readonly smkErrorMessage = input<string | null | undefined>(undefined, { alias: 'errorMessage' });
  /** Gives the app a typed value that breaks a rule, with its error, in place of `null`. */
  readonly smkKeepInvalid = input(undefined, { alias: 'keepInvalid', transform: optionalBoolean });
  /** Makes Up and Down step the part of the text that the caret is in. */
  readonly smkStepWithArrows = input(undefined, {
    alias: 'stepWithArrows',
    transform: optionalBoolean,
  });

  /** Opens and closes the popup. Bind it both ways, as `[(open)]`. */
  readonly smkOpen = input(undefined, { alias: 'open', transform: optionalBoolean });
  /** The popup opened or closed, other than by the `open` input. */
  readonly smkOpenChange = output<boolean>({ alias: 'openChange' });
  /** The popup's side and alignment, mirrored in right-to-left. `bottom-start` by default. */
  readonly smkPopupPlacement = input<DatepickerSettings['popupPlacement']>(undefined, {
    alias: 'popupPlacement',
  });
  /** The pixels between the field and the popup. The stylesheet's margin by default. */
  readonly smkPopupGap = input(undefined, { alias: 'popupGap', transform: optionalNumber });
  /** Classes for the popup, separated by spaces. */
  readonly smkPopupClass = input<DatepickerSettings['popupClass']>(undefined, {
    alias: 'popupClass',
  });

  /** The name under which a plain `<form>` submits the value. */
  readonly name = input<string>();
  /** The id of the field, for a `<label for>` elsewhere. */
  readonly inputId = input<string>();
  /** Replaces the hint in the empty field. */
  readonly placeholder = input<string>();
  /** The field's `autocomplete`, such as `bday`. `off` by default. */
  readonly smkAutocomplete = input<string | undefined>(undefined, { alias: 'autocomplete' });
  /** The field's `inputmode`, which chooses the on-screen keyboard. */
  readonly smkInputmode = input<string | undefined>(undefined, { alias: 'inputmode' });
  /** Replaces the locale's direction. */
  readonly dir = input<string>();
  /** Names the field for assistive technology, where it has no visible label. */
  readonly ariaLabel = input<string | null>(null, { alias: 'aria-label' });
  /** The ids of the elements that name the field. */
  readonly ariaLabelledby = input<string | null>(null, { alias: 'aria-labelledby' });
  /** The ids of the elements that describe the field, such as a hint. */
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
