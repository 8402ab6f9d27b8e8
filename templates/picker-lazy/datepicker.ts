import { ChangeDetectionStrategy, Component } from '@angular/core';
import { provideDatepickerBase, SmkDatepickerBase, SmkLazyPanel } from 'smk-datepicker';

/** The popup and the calendar are a chunk of their own. Nothing else may import that file. */
const loadPanel = () => import('./datepicker-panel');

/** What `--lazy` puts in place of the picker's popup. */
@Component({
  selector: 'app-datepicker',
  imports: [SmkLazyPanel],
  templateUrl: './datepicker.html',
  styleUrl: './datepicker-unloaded.css',
  providers: [provideDatepickerBase(Datepicker)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Datepicker extends SmkDatepickerBase {
  protected readonly loadPanel = loadPanel;
}
