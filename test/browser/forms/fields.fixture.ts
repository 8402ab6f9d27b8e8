import type { HarnessLoader } from '@angular/cdk/testing';
import { DatepickerHarness, TimepickerHarness } from 'smk-datepicker/testing';
import { march } from './samples.fixture';

/** A value, and the text that a field shows for it and reads as it. */
export interface Entry {
  readonly value: Date;
  readonly text: string;
}

/** A date picker or a time field, on 10 March 2026, which a spec can drive alike. */
export interface Field {
  readonly name: 'date picker' | 'time field';
  readonly early: Entry;
  readonly late: Entry;
  /** A lower limit that refuses `early` and allows `late`. */
  readonly limit: string;
  /** The start of a text, which is no value yet. */
  readonly unfinished: string;
  /** One of many other values, all within the limit. */
  other(index: number): Entry;
  harness(loader: HarnessLoader): Promise<DatepickerHarness | TimepickerHarness>;
  /** Chooses an entry in the popup, if it is on offer, and leaves the popup closed. */
  pick(loader: HarnessLoader, entry: Entry): Promise<void>;
}

/** Browsers differ in the space that they print before "PM". */
export const plainSpaces = (text: string) => text.replace(/\s/g, ' ');

export const DATE_PICKER: Field = {
  name: 'date picker',
  early: { value: march(12), text: '3/12/2026' },
  late: { value: march(23), text: '3/23/2026' },
  limit: '2026-03-20',
  unfinished: '3/',
  other: (index) => ({ value: new Date(2027 + index, 0, 1), text: `1/1/${2027 + index}` }),
  harness: (loader) => loader.getHarness(DatepickerHarness),
  async pick(loader, { value }) {
    const picker = await loader.getHarness(DatepickerHarness);
    await picker.pick(`2026-03-${value.getDate()}`);
    await picker.close();
  },
};

const TIME_FIELD: Field = {
  name: 'time field',
  early: { value: march(10, 9, 30), text: '9:30 AM' },
  late: { value: march(10, 16), text: '4:00 PM' },
  limit: '12:00',
  unfinished: '9:3',
  other: (index) => ({ value: march(10, 17, 10 + index), text: `5:${10 + index} PM` }),
  harness: (loader) => loader.getHarness(TimepickerHarness),
  async pick(loader, { text }) {
    const field = await loader.getHarness(TimepickerHarness);
    const label = (await field.getOptions()).find((option) => plainSpaces(option) === text);
    await (label ? field.pick(label) : field.close());
  },
};

export const FIELDS = [DATE_PICKER, TIME_FIELD];
