import type { DaySpan } from '../../engine/calendar/iso-day.js';
import type { Mode } from '../../engine/modes/mode.js';
import type { ModeText } from '../../engine/text/mode-text.js';
import type { Availability } from '../availability/availability.js';
import type { Calendar } from '../calendar/calendar.js';
import type { pickerHooks } from '../hooks/picker-hooks.js';
import type { Options } from '../options/options.js';
import type { PickerState } from '../picker-state.js';
import type { EndBindings, RangeEnds } from '../value/range-ends.js';

/** A part of the core that a picker can do without, such as `withRanges()`. */
export type DatepickerFeature = Readonly<
  Partial<Record<'calendar' | 'ranges' | 'multiple' | 'plugins' | 'availability', unknown>>
>;

/** @internal */
export type CalendarFactory = (picker: PickerState) => Calendar;

/** @internal The code that a picker is handed. Nothing else imports it, so a bundle has only that. */
export interface Features {
  readonly calendar?: CalendarFactory;
  readonly ranges?: {
    readonly modes: readonly Mode[];
    readonly text: ModeText;
    createEnds(picker: PickerState, bindings: EndBindings): RangeEnds;
  };
  readonly multiple?: { readonly modes: readonly Mode[]; readonly text: ModeText };
  readonly plugins?: typeof pickerHooks;
  readonly availability?: {
    create(options: Options): Availability;
    load(picker: PickerState, visible: DaySpan | null): void;
  };
}

/** @internal */
export const joinFeatures = (features: readonly DatepickerFeature[]): Features =>
  Object.assign({}, ...features) as Features;
