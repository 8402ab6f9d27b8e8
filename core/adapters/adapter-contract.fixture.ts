import fc from 'fast-check';
import { inEachSystemZone } from '../engine/calendar/system-zones.fixture.js';
import { instantAt, wallTimeAt } from '../engine/calendar/zone.js';
import type { DateReading, PickedDate, ValueAdapter } from '../engine/value/value-adapter.js';

/** A day as the picker hands it to an adapter. */
export const pickedDay = (day: string, timeZone?: string): PickedDate => ({
  day,
  time: undefined,
  instant: instantAt(day, 0, timeZone),
  timeZone,
});

/** An instant as the picker hands it to an adapter. */
export function pickedInstant(when: string | number, timeZone?: string): PickedDate {
  const instant = +new Date(when);
  return { ...wallTimeAt(instant, timeZone), instant, timeZone };
}

const wallOf = (reading: DateReading | undefined, timeZone?: string) =>
  reading && 'instant' in reading
    ? wallTimeAt(reading.instant, timeZone)
    : { day: reading?.day, time: reading?.time ?? 0 };

const PICKER_ZONES = [undefined, 'UTC', 'America/New_York', 'Australia/Lord_Howe'];
const DAYS = ['0001-01-02', '0021-01-01', '1985-04-24', '2018-11-04', '2024-02-29', '9999-12-30'];

/** Up to a day either side of clock changes in the picker's and the system's zones. */
const instants = fc
  .tuple(
    fc.constantFrom('2026-03-08', '2026-11-01', '2018-11-04', '2018-02-18', '2026-04-05'),
    fc.integer({ min: -96, max: 96 }),
    fc.constantFrom(0, 7000, 59_999),
  )
  .map(([day, quarters, extra]) => +new Date(day) + quarters * 900_000 + extra);

/** Declares what every adapter must do, given how much its type can hold. */
export function itMeetsTheAdapterContract(
  adapter: ValueAdapter<unknown>,
  holds: 'days' | 'wall times' | 'instants',
): void {
  it('leaves values of other types to the picker', () => {
    const strangers = [null, undefined, '', 'soon', 5, true, [], {}, { year: 1 }, new Date(NaN)];
    for (const value of strangers) expect(adapter.read(value)).toBeUndefined();
  });

  inEachSystemZone(() => {
    it('reads back the day that it wrote', () => {
      for (const zone of PICKER_ZONES) {
        for (const day of DAYS) {
          const reading = adapter.read(adapter.write(pickedDay(day, zone)));
          expect(wallOf(reading, zone).day).withContext(String(zone)).toBe(day);
        }
      }
    });

    if (holds === 'days') return;
    it(`reads back ${holds} around clock changes`, () => {
      const zones = fc.constantFrom(...PICKER_ZONES);
      const property = fc.property(instants, zones, instants, zones, (at, zone, was, wasZone) => {
        const date = pickedInstant(at, zone);
        for (const previous of [undefined, adapter.write(pickedInstant(was, wasZone))]) {
          const reading = adapter.read(adapter.write(date, previous));
          const { day, time, instant } = date;
          if (holds === 'instants') expect(reading).toEqual({ instant });
          else expect(wallOf(reading, zone)).toEqual({ day, time: time as number });
        }
      });
      fc.assert(property, { seed: 5, numRuns: 150 });
    });
  });
}
