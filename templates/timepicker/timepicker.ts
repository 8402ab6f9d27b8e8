import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, input, type TemplateRef } from '@angular/core';
import {
  provideTimepickerHost,
  SmkTimeError,
  SmkTimeField,
  SmkTimeFormValue,
  SmkTimeInput,
  SmkTimeLabel,
  SmkTimeList,
  SmkTimeOption,
  SmkTimepicker,
  SmkTimeToggle,
  type TimepickerOptions,
} from 'smk-datepicker/time';

/** Defaults for inputs such as `interval` go here. The value's type follows `valueAdapter`. */
const defaults = {} satisfies TimepickerOptions;

/**
 * A time field. The markup and the styles are yours to change. The behaviour comes from
 * `SmkTimepicker`, with its inputs (`value`, `interval`, `minTime`, `locale`…), outputs and methods.
 */
@Component({
  selector: 'app-timepicker',
  imports: [
    NgTemplateOutlet,
    SmkTimeError,
    SmkTimeField,
    SmkTimeFormValue,
    SmkTimeInput,
    SmkTimeLabel,
    SmkTimeList,
    SmkTimeOption,
    SmkTimeToggle,
  ],
  templateUrl: './timepicker.html',
  styleUrls: [
    '../picker/datepicker-theme.css',
    './timepicker-field.css',
    './timepicker-list.css',
    './timepicker.css',
  ],
  providers: [provideTimepickerHost(Timepicker)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Timepicker<D = never> extends SmkTimepicker<D, typeof defaults> {
  protected override readonly defaults = defaults;

  readonly label = input<string>();
  /** Replaces the clock on the toggle. */
  readonly iconTemplate = input<TemplateRef<unknown>>();
}
