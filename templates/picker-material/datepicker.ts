import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import type { MatFormFieldAppearance, SubscriptSizing } from '@angular/material/form-field';
import { MatInputModule } from '@angular/material/input';
import {
  type AnyDatepickerMode,
  provideDatepickerHost,
  SmkAction,
  SmkError,
  SmkField,
  SmkFormValue,
  SmkInput,
  SmkLabel,
  SmkOutlet,
  SmkTrigger,
} from 'smk-datepicker';
import { SMK_MATERIAL } from 'smk-datepicker/material';
import { Datepicker as Plain } from '../picker/datepicker';

/** What `--ui=material` puts in place of the picker's field. */
@Component({
  selector: 'app-datepicker',
  imports: [
    SmkAction,
    SmkError,
    SmkField,
    SmkFormValue,
    SmkInput,
    SmkLabel,
    SmkOutlet,
    SmkTrigger,
    MatButtonModule,
    MatInputModule,
    SMK_MATERIAL,
  ],
  templateUrl: './datepicker.html',
  providers: [provideDatepickerHost(Datepicker)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Datepicker<M extends AnyDatepickerMode = never, D = never> extends Plain<M, D> {
  /** The text under the field, while it has no error. */
  readonly hint = input<string>();
  /** As on `mat-form-field`. Without it, the app's default applies. */
  readonly appearance = input<MatFormFieldAppearance>();
  readonly subscriptSizing = input<SubscriptSizing>();
}
