import { NgTemplateOutlet } from '@angular/common';
import { booleanAttribute, ChangeDetectionStrategy, Component, input } from '@angular/core';
import { provideTimepickerHost, SmkTimeFormValue, SmkTimeToggle } from 'smk-datepicker/time';
import { Timepicker as Plain } from '../timepicker/timepicker';

/** What `--attach` puts in place of the time field's label, input and error. */
@Component({
  selector: 'app-timepicker',
  imports: [NgTemplateOutlet, SmkTimeFormValue, SmkTimeToggle],
  templateUrl: './timepicker.html',
  providers: [provideTimepickerHost(Timepicker)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Timepicker<D = never> extends Plain<D> {
  /** Leaves out the button. A click on the input and the arrow keys still open the list. */
  readonly hideToggle = input(false, { transform: booleanAttribute });
}
