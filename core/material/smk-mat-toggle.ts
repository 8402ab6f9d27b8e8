import { booleanAttribute, ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import type { FieldHost } from '../directives/host/field-host.js';

/** A button that opens a date or time popup from anywhere in the template. Its content is its icon. */
@Component({
  selector: 'smk-mat-toggle',
  imports: [MatIconButton],
  template: `
    <button
      matIconButton
      type="button"
      [attr.aria-haspopup]="datePopup() ? 'dialog' : 'listbox'"
      [attr.aria-label]="ariaLabel() ?? defaultLabel()"
      [disabled]="isDisabled()"
      [tabIndex]="tabIndex()"
    >
      <ng-content>
        <svg viewBox="0 0 20 20" aria-hidden="true">
          <path [attr.d]="datePopup() ? calendar : clock" />
        </svg>
      </ng-content>
    </button>
  `,
  styles: `
    svg {
      fill: none;
      stroke: currentcolor;
      stroke-width: 1.5;
      stroke-linecap: round;
    }
  `,
  host: { '[attr.aria-label]': 'null', '[attr.tabindex]': 'null', '(click)': 'open($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SmkMatToggle {
  /**
   * The date picker or the time field to open.
   * @shownType SmkDatepicker | SmkTimepicker | null
   */
  readonly for = input<(FieldHost & { open(): void }) | null>();
  /** Disables the button. So does a disabled popup. */
  readonly disabled = input(false, { transform: booleanAttribute });
  /** Replaces the button's name. */
  readonly ariaLabel = input<string | null | undefined>(undefined, { alias: 'aria-label' });
  /** The button's `tabindex`. */
  readonly tabIndex = input<number | string | null>();

  /** @internal */
  protected readonly calendar =
    'M7 2.5v3m6-3v3M3 8.5h14M5 4h10a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2';
  /** @internal */
  protected readonly clock = 'M10 6v4l2.5 2M10 2.75a7.25 7.25 0 1 0 .01 0';

  /** @internal */
  protected datePopup(): boolean {
    return !!this.for()?.smkElements.end;
  }

  /** @internal */
  protected defaultLabel(): string | undefined {
    return this.for()?.smkElements.toggleLabel();
  }

  /** @internal */
  protected isDisabled(): boolean {
    return this.disabled() || !this.for()?.smkElements.machine.status.editable();
  }

  /** @internal The form field around it would take the click for one on itself. */
  protected open(event: Event): void {
    event.stopPropagation();
    if (!this.isDisabled()) this.for()?.open();
  }
}
