import type { DatepickerMode, PickerValue, TimeSupport } from 'smk-datepicker';
import { timeSupport } from 'smk-datepicker/time';

export type Value = PickerValue<DatepickerMode, Date>;

/** One value, as the app holds it, as the field shows it, and as a plain form submits it. */
export interface Sample {
  readonly value: Value;
  readonly text: string;
  readonly iso: string | jasmine.AsymmetricMatcher<string>;
  /** The days to click in an empty picker. */
  readonly clicks: readonly string[];
  /** What those clicks give, where that is not the value. */
  readonly clicked?: Value;
}

/** A kind of value, with an earlier and a later sample in March 2026. */
export interface Kind {
  readonly name: string;
  readonly mode: DatepickerMode;
  readonly time?: TimeSupport;
  readonly early: Sample;
  readonly late: Sample;
}

export const march = (day: number, hour = 0, minute = 0) => new Date(2026, 2, day, hour, minute);
const iso = (day: number) => `2026-03-${day}`;

const single = (day: number): Sample => ({
  value: march(day),
  text: `3/${day}/2026`,
  iso: iso(day),
  clicks: [iso(day)],
});

const range = (start: number, end: number): Sample => ({
  value: { start: march(start), end: march(end) },
  text: `3/${start}/2026 – 3/${end}/2026`,
  iso: `${iso(start)}/${iso(end)}`,
  clicks: [iso(start), iso(end)],
});

const multiple = (...days: number[]): Sample => ({
  value: days.map((day) => march(day)),
  text: days.map((day) => `3/${day}/2026`).join('; '),
  iso: days.map(iso).join(),
  clicks: days.map(iso),
});

const timed = (day: number): Sample => ({
  value: march(day, 14, 30),
  text: `3/${day}/2026 2:30 PM`,
  iso: jasmine.stringMatching(`^${iso(day)}T14:30:00[+-]\\d\\d:\\d\\d$`),
  clicks: [iso(day)],
  clicked: march(day),
});

export const SINGLE: Kind = { name: 'a date', mode: 'single', early: single(12), late: single(23) };

export const KINDS: readonly Kind[] = [
  SINGLE,
  { name: 'a range', mode: 'range', early: range(12, 14), late: range(23, 25) },
  { name: 'several days', mode: 'multiple', early: multiple(12, 14), late: multiple(23, 25) },
  {
    name: 'a date and time',
    mode: 'single',
    time: timeSupport(),
    early: timed(12),
    late: timed(23),
  },
];
