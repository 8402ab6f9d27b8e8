import {
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectorRef,
  computed,
  Directive,
  type DoCheck,
  effect,
  ElementRef,
  ErrorHandler,
  inject,
  input,
  type OnChanges,
  output,
  type OutputRef,
  type Signal,
  signal,
  type SimpleChanges,
  untracked,
} from '@angular/core';
import type { DateRange } from '../../engine/value/value.js';
import type { FormLink } from '../../state/field/form-link.js';
import { type FieldPart, PARTS } from '../../state/field/value-editor.js';
import { onDestroy } from '../field/field-directive.js';
import type { FieldElements } from '../field/field-elements.js';
import { FormSubmission } from '../forms/form-submission.js';
import { IdleAccessor } from '../forms/idle-accessor.js';
import { LateField } from '../forms/late-field.js';
import { createFormLink, formProviders } from '../forms/link-form.js';
import { FieldHost } from '../host/field-host.js';
import { markBound } from '../host/optional.js';
import { notAPart, notAPicker, secondInput } from './attach-errors.js';
import { AttachedInput } from './attached-input.js';

/** What an input holds: its picker's value, or one end of that. `P` is `any` if it is not bound. */
type InputValue<V, P> = unknown extends P
  ? V
  : [P] extends [FieldPart]
    ? (V extends DateRange<infer D> ? D : never) | null
    : V;

/**
 * Attaches your own input to a date picker or a time field. Put the input outside the host. The
 * input is the form control, or takes `[(value)]`. It keeps its id, classes, placeholder and
 * listeners.
 *
 * @see docs/own-input.md
 */
@Directive({
  selector: 'input[smkFor]',
  exportAs: 'smkFor',
  providers: [formProviders()],
  host: {
    '(input)': 'attached()?.edit($event)',
    '(compositionend)': 'attached()?.edit($event)',
    '(keydown)': 'attached()?.behaviour?.press($event)',
    '(paste)': 'attached()?.behaviour?.pasted?.($event)',
    '(pointerdown)': 'attached()?.behaviour?.pointerDown?.($event)',
    '(click)': 'attached()?.behaviour?.clicked()',
    '(focus)': 'focused($event)',
    '(blur)': 'blurred($event)',
  },
})
export class SmkFor<V = unknown, P extends FieldPart | undefined = undefined>
  extends IdleAccessor
  implements DoCheck, OnChanges
{
  /**
   * The date picker or the time field. While there is none, the input is not changed.
   * @shownType SmkDatepicker | SmkTimepicker | null
   */
  readonly smkFor = input.required<
    (FieldHost & { readonly value: Signal<V> }) | null | undefined
  >();
  /** Which end of a range this input holds. Leave it out for the whole value. */
  readonly smkPart = input<P>();
  /** The value, for an input with no form directive. */
  readonly value = input<unknown, unknown>(undefined, { transform: markBound });
  /** Disables typing. The user picks from the popup. */
  readonly readonly = input(false, { transform: booleanAttribute });
  /** Disables the input and its popup. A form sets this too. */
  readonly disabled = input(false, { transform: booleanAttribute });
  /** Keeps the popup enabled while the input or its form control is disabled. */
  readonly smkPickWhileDisabled = input(false, { transform: booleanAttribute });
  /** Makes an empty value an error, once the user has visited the input. A form sets this too. */
  readonly required = input(false, { transform: booleanAttribute });

  /**
   * The user changed the value of this input. With `smkPart`, it emits the date of that end.
   * @shownType PickerValue<M, D, O> | D | null
   */
  readonly valueChange = output<InputValue<V, P>>();

  /**
   * The error message to show for this input now. It appears once the input is touched or the form
   * is submitted.
   */
  readonly error: Signal<string | null> = computed(() => {
    // Material decides by itself when an invalid control shows its `mat-error`.
    const isMaterials = this.#formLink && this.#element.hasAttribute('matInput');
    return this.#dueError() ?? ((isMaterials && this.#status()?.validationMessage()) || null);
  });

  /** @internal */
  readonly attached = signal<AttachedInput | undefined>(undefined);

  /** @internal Set where the app hears of this input's own changes, though it binds no value. */
  isListenedTo = false;

  readonly #element = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  readonly #errorHandler = inject(ErrorHandler);
  readonly #form = new FormSubmission();
  readonly #status = computed(() => this.attached()?.behaviour.field().status);
  readonly #dueError = computed(() => this.#status()?.errorIf(this.#form.isSubmitted()) ?? null);
  readonly #field = new LateField();
  readonly #formLink = createFormLink(this.#field);
  readonly #valueLink: FormLink = {
    boundValue: this.value,
    state: () => ({ disabled: this.disabled(), required: this.required() }),
    edited: (value, emit) => emit && this.valueChange.emit(value as InputValue<V, P>),
    touched: () => undefined,
  };

  constructor() {
    super();
    onDestroy(() => this.attached()?.detach());
    effect((onCleanup) => {
      const host = this.attached()?.elements.host as
        { valueChange?: OutputRef<unknown> } | undefined;
      const subscription = host?.valueChange?.subscribe((value) => this.#changed(value));
      onCleanup(() => subscription?.unsubscribe());
    });

    const draw = () => {
      this.value();
      this.attached()?.draw();
    };
    effect(draw);
    // Host bindings such as those of `matInput` come after an effect, and may undo its work. It also
    // floats its label by the text that it finds when it is checked, which is before that is set.
    const view = inject(ChangeDetectorRef);
    let text = '';
    afterRenderEffect(() => {
      draw();
      this.attached()?.name();
      if (!text !== !this.#element.value) view.markForCheck();
      text = this.#element.value;
    });
  }

  /** Follows `smkFor` and `smkPart`. */
  ngOnChanges(changes: SimpleChanges): void {
    if (!changes['smkFor'] && !changes['smkPart']) return;
    const host = this.smkFor();
    this.attached()?.detach();
    this.attached.set(undefined);
    this.#field.connect();
    if (host == null) return;
    if (!(host instanceof FieldHost)) throw notAPicker();
    host.smkElements.whenReady(() => this.#attach(host.smkElements));
  }

  /** Follows the form around the input. */
  ngDoCheck(): void {
    this.#form.follow();
    this.#field.reclaim();
  }

  /** @internal */
  protected focused(event: FocusEvent): void {
    untracked(() => {
      this.attached()?.elements.trackFocus(event);
      this.attached()?.behaviour.focused?.();
    });
  }

  /** @internal */
  protected blurred(event: FocusEvent): void {
    const behaviour = this.attached()?.behaviour;
    if (behaviour?.hasLeft()) behaviour.focusLeft(event);
  }

  /** @internal Handlers of a change may read any input's text, before anything is drawn. */
  showTexts(): void {
    for (const { behaviour } of this.attached()?.elements.inputs() ?? []) behaviour.showText();
  }

  #changed(value: unknown): void {
    this.showTexts();
    if (this.#formLink && !this.smkPart()) this.valueChange.emit(value as InputValue<V, P>);
  }

  #attach(elements: FieldElements): void {
    const part = this.smkPart();
    if (part && !(PARTS.includes(part) && elements.end)) throw notAPart(part);

    const { machine } = elements;
    const hasOwnValue = !!this.#formLink || this.value() !== undefined || this.isListenedTo;
    const link = this.#formLink ?? this.#valueLink;
    link.picksWhileDisabled = this.smkPickWhileDisabled;
    const field = part ? elements.end?.(part) : machine;
    const isTaken = elements.inputs().some((it) => it.isAttached && it.behaviour.field() === field);
    if (hasOwnValue && isTaken) this.#errorHandler.handleError(secondInput());
    // An input with no value of its own shows the picker's, however that is bound.
    if (hasOwnValue) this.#field.connect(field, link);
    else if (!part && !machine.link()) this.#field.connect(machine, link);

    this.attached.set(
      new AttachedInput(elements, {
        element: this.#element,
        part: () => part,
        typingDisabled: this.readonly,
        disabled: () => this.disabled() || !!link.state().disabled,
        required: this.required,
        error: this.#dueError,
      }),
    );
  }
}
