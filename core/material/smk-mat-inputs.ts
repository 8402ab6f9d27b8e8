import {
  type AfterContentChecked,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChildren,
  EventEmitter,
  inject,
  input,
  type OnChanges,
  type Signal,
} from '@angular/core';
import { MAT_FORM_FIELD, MatFormFieldControl } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { FieldElements } from '../directives/field/field-elements.js';
import { SmkMatInput } from './smk-mat-input.js';

/** Lets the two `matInput`s of a range share one `mat-form-field`, which knows only one control. */
@Component({
  selector: 'smk-mat-inputs',
  template: `
    <ng-content />
    @if (isPair()) {
      <span aria-hidden="true">–</span>
    }
  `,
  styles: `
    :host {
      display: grid;
      grid-auto-columns: minmax(0, 1fr) auto;
      grid-auto-flow: column;
    }

    span {
      grid-area: 1 / 2;
      padding-inline: 0.5em;
    }

    :host-context(.mat-form-field-hide-placeholder) span {
      visibility: hidden;
    }

    :host-context(.mat-form-field-disabled) span {
      opacity: 0.38;
    }

    /* Material gives a form field room for one date. */
    ::ng-deep .mat-mdc-form-field .mat-mdc-form-field-infix:has(> smk-mat-inputs > span) {
      width: 14.5em;
    }
  `,
  host: {
    '[attr.role]': 'isGroup() ? "group" : null',
    '[attr.aria-labelledby]': 'isGroup() ? formField?.getLabelId() : null',
  },
  providers: [{ provide: MatFormFieldControl, useExisting: SmkMatInputs }],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SmkMatInputs implements AfterContentChecked, OnChanges {
  /* eslint-disable @angular-eslint/no-input-rename -- the form field reads `required` and `disabled` */
  /** Marks the form field's label as required. It validates nothing. */
  readonly looksRequired = input(false, { alias: 'required', transform: booleanAttribute });
  /** Shows the form field as disabled. The popup's `disabled` disables the inputs. */
  readonly looksDisabled = input(false, { alias: 'disabled', transform: booleanAttribute });
  /* eslint-enable @angular-eslint/no-input-rename */

  /** @internal */
  protected readonly inputs = contentChildren(MatInput, { descendants: true });
  /** @internal */
  protected readonly links = contentChildren(SmkMatInput, { descendants: true });
  /** @internal */
  protected readonly formField = inject(MAT_FORM_FIELD, { optional: true });
  /** @internal */
  protected readonly isPair = computed(() => this.inputs().length > 1);
  /** Inside a picker, `smkField` is the group. */
  readonly #isInPicker = !!inject(FieldElements, { optional: true });
  #followed?: readonly MatInput[];
  #subscriptions: { unsubscribe(): void }[] = [];

  /** The first message that either input has, for `mat-error`. */
  readonly error: Signal<string | null> = computed(
    () =>
      this.links()
        .map((link) => link.error())
        .find(Boolean) ?? null,
  );

  /** Tells the form field. */
  ngOnChanges(): void {
    this.stateChanges.emit();
  }

  /** Follows the inputs as they come and go. Their streams end with them. */
  ngAfterContentChecked(): void {
    if (this.inputs() === this.#followed) return;
    this.#followed = this.inputs();
    for (const subscription of this.#subscriptions) subscription.unsubscribe();
    this.#subscriptions = this.#followed.map(({ stateChanges }) =>
      stateChanges.subscribe(() => this.stateChanges.emit()),
    );
    this.stateChanges.emit();
  }

  /** @internal */
  protected isGroup(): boolean {
    return this.isPair() && !this.#isInPicker;
  }

  // The rest is what `mat-form-field` asks of a `MatFormFieldControl`.

  /** @internal */
  readonly stateChanges = new EventEmitter<void>();
  /** @internal */
  readonly controlType = 'mat-input';

  /** @internal */
  get id(): string | undefined {
    return this.inputs()[0]?.id;
  }

  /** @internal Two inputs are named by their ends, and the label names their group. */
  get disableAutomaticLabeling(): boolean {
    return this.isPair();
  }

  /** @internal */
  get focused(): boolean {
    return this.inputs().some((it) => it.focused);
  }

  /** @internal */
  get shouldLabelFloat(): boolean {
    return this.inputs().some((it) => it.shouldLabelFloat);
  }

  /** @internal */
  get required(): boolean {
    return this.looksRequired() || this.inputs().some((it) => it.required);
  }

  /** @internal */
  get disabled(): boolean {
    return this.looksDisabled() || this.inputs().every((it) => it.disabled);
  }

  /** @internal */
  get errorState(): boolean {
    return this.inputs().some((it) => it.errorState);
  }

  /** @internal */
  get autofilled(): boolean {
    return this.inputs().some((it) => it.autofilled);
  }

  /** @internal It only tells the form field when to describe the inputs again. */
  get userAriaDescribedBy(): string | undefined {
    return this.inputs()[0]?.userAriaDescribedBy;
  }

  /** @internal Each input keeps its own description. */
  setDescribedByIds(ids: string[]): void {
    const shared = ids.filter((id) => !this.userAriaDescribedBy?.split(' ').includes(id));
    for (const it of this.inputs()) {
      it.setDescribedByIds([it.userAriaDescribedBy, ...shared].filter(Boolean));
    }
  }

  /** @internal A click beside the inputs goes to the first that is empty. */
  onContainerClick(): void {
    const enabled = this.inputs().filter((it) => !it.disabled);
    if (!this.focused) (enabled.find((it) => it.empty) ?? enabled[0])?.focus();
  }
}
