import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import type { MatFormFieldAppearance, SubscriptSizing } from '@angular/material/form-field';
import { MatInputModule } from '@angular/material/input';
import { SMK_MATERIAL } from 'smk-datepicker/material';
import {
  provideTimepickerHost,
  SmkTimeField,
  SmkTimeFormValue,
  SmkTimeInput,
  SmkTimeLabel,
  SmkTimeToggle,
} from 'smk-datepicker/time';
import { Timepicker as Plain } from '../timepicker/timepicker';

/** What `--ui=material` puts in place of the time field's label, input and error. */
@Component({
  selector: 'app-timepicker',
  imports: [
    NgTemplateOutlet,
    SmkTimeField,
    SmkTimeFormValue,
    SmkTimeInput,
    SmkTimeLabel,
    SmkTimeToggle,
    MatButtonModule,
    MatInputModule,
    SMK_MATERIAL,
  ],
  templateUrl: './timepicker.html',
  providers: [provideTimepickerHost(Timepicker)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Timepicker<D = never> extends Plain<D> {
  /** The text under the field, while it has no error. */
  readonly hint = input<string>();
  /** As on `mat-form-field`. Without it, the app's default applies. */
  readonly appearance = input<MatFormFieldAppearance>();
  readonly subscriptSizing = input<SubscriptSizing>();
}
