import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectSlotGrid, SmkSlot, SmkSlots } from 'smk-datepicker/time';

/** The slots of the selected day, beside the calendar. The picker's `timeSlots()` says which. */
@Component({
  selector: 'app-datepicker-slots',
  imports: [SmkSlot, SmkSlots],
  templateUrl: './datepicker-slots.html',
  styleUrl: './datepicker-slots.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // The styles hide an `:empty` host.
  preserveWhitespaces: false,
})
export class DatepickerSlots {
  protected readonly grid = injectSlotGrid();
}
