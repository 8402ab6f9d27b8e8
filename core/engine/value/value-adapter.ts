import type { IsoDay } from '../calendar/iso-day.js';

/** What an adapter finds in a value: a calendar day, perhaps with a wall time, or an instant. */
export type DateReading =
  | {
      readonly day: IsoDay;
      /** Milliseconds since the clock showed 00:00. */
      readonly time?: number;
    }
  | { readonly instant: number };

/** A picked date, in each form that an adapter may want. */
export interface PickedDate {
  readonly day: IsoDay;
  /** Milliseconds since the clock showed 00:00, or `undefined` for a day with no time. */
  readonly time: number | undefined;
  /** Epoch milliseconds of that time, or of the start of the day. */
  readonly instant: number;
  /** The picker's IANA zone, or `undefined` for the system's. */
  readonly timeZone: string | undefined;
}

/** Converts between your date type and the days that the picker works with. */
export interface ValueAdapter<D> {
  /**
   * Reads a value, or returns `undefined` if it is invalid or of another type. The picker then
   * tries it as an ISO string or a native `Date`, which are accepted under every adapter.
   */
  read(value: unknown): DateReading | undefined;
  /** Builds a value. `previous` is the date it replaces, if any, whose zone or offset can be kept. */
  write(date: PickedDate, previous?: unknown): D;
  /** The IANA zone that the date library uses by default. It counts where the picker has none. */
  defaultTimeZone?(): string | undefined;
  /** Whether the values are times with no day, which only a time field can hold. */
  readonly timeOnly?: boolean;
}
