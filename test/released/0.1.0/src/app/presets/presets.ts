import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { SmkCompare, SmkPreset, SmkPresets } from 'smk-datepicker/presets';
import { rangePresets } from './presets-list';

/** Ranges that one press selects. It goes inside a picker's element, or in the picker's template. */
@Component({
  selector: 'app-presets',
  imports: [SmkCompare, SmkPreset, SmkPresets],
  templateUrl: './presets.html',
  styleUrl: './presets.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Presets {
  readonly list = input(rangePresets);
}
