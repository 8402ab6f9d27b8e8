import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { setUp } from './time-rules.fixture.js';

/** Lord Howe moves by half an hour, Troll by two; Caracas and Pyongyang changed by half for good. */
const ZONES = [
  'Africa/Cairo',
  'Africa/Casablanca',
  'America/Asuncion',
  'America/Caracas',
  'America/Havana',
  'America/Los_Angeles',
  'America/New_York',
  'America/Nuuk',
  'America/Santiago',
  'America/Sao_Paulo',
  'America/St_Johns',
  'Antarctica/Troll',
  'Asia/Beirut',
  'Asia/Jerusalem',
  'Asia/Pyongyang',
  'Asia/Tehran',
  'Atlantic/Azores',
  'Australia/Adelaide',
  'Australia/Lord_Howe',
  'Europe/Berlin',
  'Europe/Dublin',
  'Europe/Moscow',
  'Pacific/Apia',
  'Pacific/Chatham',
  'Pacific/Norfolk',
];

/** The instants at which a zone's clocks changed from 2007 to 2025, by another implementation. */
function changesOf(timeZone: string): number[] {
  const changes = [];
  let at: Temporal.ZonedDateTime | null = Temporal.ZonedDateTime.from(`2007-01-01[${timeZone}]`);
  while ((at = at.getTimeZoneTransition('next')) && at.year < 2026) {
    changes.push(at.epochMilliseconds);
  }
  return changes;
}

describe('around the clock changes of', () => {
  for (const timeZone of ZONES) {
    describe(timeZone, () => {
      const zoned = (instant: number) =>
        Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(timeZone);
      const forAll = (test: (change: number, shift: number, locale: string) => void) =>
        fc.assert(
          fc.property(
            fc.constantFrom(...changesOf(timeZone)),
            fc.integer({ min: -26, max: 26 }).map((steps) => steps * 300_000),
            fc.constantFrom('en-US', 'de', 'ar-EG', 'ja'),
            test,
          ),
          { seed: 6, numRuns: 30 },
        );

      it('an instant comes back from its text', () => {
        forAll((change, shift, locale) => {
          const instant = change + shift;
          const wall = zoned(instant).toPlainDateTime();
          for (const repeatedTime of ['earlier', 'later'] as const) {
            const { rules, point, read } = setUp({ timeZone, locale, repeatedTime });
            const bound = point(new Date(instant));
            const readBack = (...previous: (typeof bound)[]) => {
              const result = read(rules.printPoint(bound), false, previous);
              return result.ok && result.points[0].instant;
            };
            const byRule = wall.toZonedDateTime(timeZone, { disambiguation: repeatedTime });
            expect(readBack(bound)).toBe(instant);
            expect(readBack()).toBe(byRule.epochMilliseconds);
          }
        });
      });

      it('exactly the skipped times are refused', () => {
        forAll((change, shift) => {
          // What a clock would show that nobody had changed.
          const wall = zoned(change - 1)
            .toPlainDateTime()
            .add({ milliseconds: shift + 1 });
          const exists = wall.toZonedDateTime(timeZone).toPlainDateTime().equals(wall);
          const { rules, read } = setUp({ timeZone });
          const result = read(wall.toString());
          expect(result.ok && !rules.checkValue(result.points)).toBe(exists);
        });
      });
    });
  }
});
