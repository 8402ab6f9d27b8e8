import { booleanAttribute, ChangeDetectionStrategy, Component, input } from '@angular/core';
import {
  type AnyDatepickerMode,
  provideDatepickerHost,
  SmkFormValue,
  SmkOutlet,
  SmkTrigger,
} from 'smk-datepicker';
import { Datepicker as Plain } from '../picker/datepicker';

/** What `--attach` puts in place of the picker's field. */
@Component({
  selector: 'app-datepicker',
  imports: [SmkFormValue, SmkOutlet, SmkTrigger],
  templateUrl: './datepicker.html',
  providers: [provideDatepickerHost(Datepicker)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Datepicker<M extends AnyDatepickerMode = never, D = never> extends Plain<M, D> {
  /** Leaves out the button, for a popup that the input or your code opens. */
  readonly hideToggle = input(false, { transform: booleanAttribute });
}
