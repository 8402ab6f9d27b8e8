import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { SmkLazyPanel } from 'smk-datepicker';
import { Datepicker } from './datepicker';

/** The popup with its calendar. The picker loads this file late, and draws its one export. */
@Component({
  selector: 'app-datepicker-panel',
  imports: [],
  templateUrl: './datepicker-panel.html',
  styleUrl: './datepicker-panel.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // The styles hide an `:empty` footer.
  preserveWhitespaces: false,
})
export class DatepickerPanel {
  protected readonly picker = inject(Datepicker);
  protected readonly controller = this.picker.controller;
  /** What the app has put inside the picker's element. */
  protected readonly content = inject(SmkLazyPanel).content;
}
