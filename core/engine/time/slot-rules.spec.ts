import fc from 'fast-check';
import { addDays } from '../calendar/iso-day.js';
import { createContext } from '../date-context.js';
import { checkValue } from '../rules/check-value.js';
import { SlotRules } from './slot-rules.js';
import { printIsoTime } from './time-only.js';

const NEW_YORK = 'America/New_York';
const rulesOf = (settings: object, timeZone = NEW_YORK, limits = {}) =>
  new SlotRules(settings, [limits], createContext({ timeZone }));
const timeAt = (rules: SlotRules, instant: number) => printIsoTime(rules.shown.at(instant).time!);
const times = (rules: SlotRules, day = '2026-03-04') =>
  rules.on(day).map(({ instant }) => timeAt(rules, instant));
const taken = (rules: SlotRules, day = '2026-03-04') =>
  rules.on(day).flatMap(({ instant }) => (rules.checkSlot(instant) ? timeAt(rules, instant) : []));

describe('the slots of a day', () => {
  const morning = { minTime: '09:00', maxTime: '11:00' };

  it('follow one another, and end by the closing time', () => {
    expect(times(rulesOf({ ...morning, duration: 45 }))).toEqual(['09:00', '09:45']);
  });

  it('overlap where the step is shorter than the duration', () => {
    expect(times(rulesOf({ ...morning, duration: '1h', interval: 30 }))).toEqual([
      '09:00',
      '09:30',
      '10:00',
    ]);
  });

  it('are the app’s own list, within the hours', () => {
    const options = ['08:00', '10:15', '09:10', '10:45'].map((value) => ({ value }));
    expect(times(rulesOf({ ...morning, options }))).toEqual(['09:10', '10:15']);
  });

  it('end at midnight under a closing time of 24:00', () => {
    expect(times(rulesOf({ minTime: '22:00', maxTime: '24:00', duration: 60 }))).toEqual([
      '22:00',
      '23:00',
    ]);
  });

  it('are shown on the next day where the hours run past midnight', () => {
    expect(times(rulesOf({ minTime: '23:00', maxTime: '02:00', duration: 60 }))).toEqual([
      '00:00',
      '01:00',
      '23:00',
    ]);
  });

  it('begin at a minDate that has a time', () => {
    expect(times(rulesOf(morning, NEW_YORK, { minDate: '2026-03-04T09:40' }))).toEqual([
      '10:00',
      '10:30',
    ]);
  });

  it('are taken where a booking overlaps them', () => {
    const unavailableTimes = { start: '2026-03-04T10:00', end: '2026-03-04T10:15' };
    expect(taken(rulesOf({ ...morning, duration: 60, interval: 30, unavailableTimes }))).toEqual([
      '09:30',
      '10:00',
    ]);
  });

  it('report a duration that the hours cannot hold', () => {
    expect(() => rulesOf({ ...morning, duration: 150 })).toThrowError(/no slot fits/);
  });

  it('are taken one by one from a list of starts', () => {
    expect(
      taken(rulesOf({ ...morning, duration: 60, interval: 30, unavailableTimes: ['09:30'] })),
    ).toEqual(['09:30']);
  });

  it('may lie across free spans that adjoin', () => {
    const unavailableTimes = {
      except: [
        { start: '09:00', end: '10:00' },
        { start: '10:00', end: '10:30' },
      ],
    };
    expect(taken(rulesOf({ ...morning, duration: 60, interval: 30, unavailableTimes }))).toEqual([
      '10:00',
    ]);
  });

  it('are taken where they run into a closed day', () => {
    const late = { minTime: '23:00', duration: 60, interval: 30, unavailableTimes: '2026-03-05' };
    expect(taken(rulesOf(late))).toEqual(['23:30']);
  });

  it('must fit whole into opening hours', () => {
    const unavailableTimes = { except: { start: '09:00', end: '10:15' } };
    expect(taken(rulesOf({ ...morning, unavailableTimes }))).toEqual(['10:00', '10:30']);
  });

  for (const [name, value] of [
    ['duration', 0],
    ['duration', '2 days'],
    ['duration', '25h'],
    ['interval', 'often'],
    ['venueTimeZone', 'Mars/Olympus'],
  ]) {
    it(`name a bad ${name} such as ${value}`, () => {
      expect(() => rulesOf({ [name]: value })).toThrowError(new RegExp(`${name}`));
    });
  }
});

describe('slots when the clocks change', () => {
  const night = { minTime: '00:00', maxTime: '04:00', duration: 60 };

  it('leave out the skipped hour', () => {
    expect(times(rulesOf(night), '2026-03-08')).toEqual(['00:00', '01:00', '03:00']);
  });

  it('have the repeated hour twice', () => {
    expect(times(rulesOf(night), '2026-11-01')).toEqual([
      '00:00',
      '01:00',
      '01:00',
      '02:00',
      '03:00',
    ]);
  });

  it('keep only the repeated time that the app asks for', () => {
    const [, slot] = rulesOf({ ...night, repeatedTime: 'later' }).on('2026-11-01');
    expect(new Date(slot.instant)).toEqual(new Date('2026-11-01T01:00-05:00'));
    expect(times(rulesOf({ ...night, repeatedTime: 'reject' }), '2026-11-01')).toEqual([
      '00:00',
      '02:00',
      '03:00',
    ]);
  });

  it('meet a break that begins after the gap', () => {
    const unavailableTimes = { start: '03:00', end: '03:15' };
    expect(taken(rulesOf({ ...night, interval: 30, unavailableTimes }), '2026-03-08')).toEqual([
      '01:30',
      '03:00',
    ]);
  });

  it('end when the clock first shows the closing time', () => {
    expect(times(rulesOf({ ...night, maxTime: '01:00' }), '2026-11-01')).toEqual(['00:00']);
  });

  it('begin when the clock jumps past the opening time', () => {
    expect(times(rulesOf({ ...night, minTime: '02:30' }), '2026-03-08')).toEqual(['03:00']);
  });

  it('begin with the day where midnight is skipped', () => {
    expect(times(rulesOf(night, 'America/Sao_Paulo'), '2018-11-04')).toEqual([
      '01:00',
      '02:00',
      '03:00',
    ]);
  });
});

describe('slots at a venue in another zone', () => {
  const london = {
    minTime: '09:00',
    maxTime: '11:00',
    duration: 60,
    venueTimeZone: 'Europe/London',
  };

  it('follow both zones through the weeks in which only one has changed its clocks', () => {
    const firsts = ['2026-03-06', '2026-03-09', '2026-03-30'].map(
      (day) => times(rulesOf(london), day)[0],
    );
    expect(firsts).toEqual(['04:00', '05:00', '04:00']);
  });

  it('come from two of the venue’s days', () => {
    const rules = rulesOf(london, 'Pacific/Honolulu');
    expect(times(rules)).toEqual(['00:00', '23:00']);
    expect(rules.venueDays('2026-03-04')).toEqual(['2026-03-04', '2026-03-05']);
  });

  it('are closed on the venue’s weekend', () => {
    const rules = rulesOf(
      { ...london, unavailableTimes: { days: { weekdays: [0, 6] } } },
      'Pacific/Honolulu',
    );
    expect(taken(rules, '2026-03-06')).toEqual(['23:00']);
  });

  it('are the same instants for every viewer', () => {
    const zone = fc.constantFrom(
      NEW_YORK,
      'Pacific/Kiritimati',
      'Pacific/Pago_Pago',
      'Australia/Lord_Howe',
      'Asia/Kathmandu',
      'America/Santiago',
    );
    const hour = fc.integer({ min: 0, max: 23 }).map((hour) => printIsoTime(hour * 3_600_000));
    const first = fc.constantFrom(
      '2026-03-05',
      '2026-04-02',
      '2026-09-03',
      '2026-10-01',
      '2026-10-29',
    );
    fc.assert(
      fc.property(
        zone,
        zone,
        hour,
        hour,
        fc.constantFrom(45, 60, 90),
        first,
        (venue, viewer, minTime, maxTime, duration, first) => {
          // The hours must hold a slot.
          fc.pre((parseInt(maxTime) - parseInt(minTime) + 24) % 24 > 1);
          const settings = { minTime, maxTime, duration, venueTimeZone: venue };
          const [from, to] = [2, 5].map((days) => +new Date(addDays(first, days)));
          const seenFrom = (timeZone: string) =>
            Array.from({ length: 8 }, (_, index) => addDays(first, index))
              .flatMap((day) => rulesOf(settings, timeZone).on(day))
              .map(({ instant }) => instant)
              .filter((instant) => from <= instant && instant < to);
          expect(seenFrom(viewer)).toEqual(seenFrom(venue));
        },
      ),
      { seed: 18, numRuns: 40 },
    );
  });
});

describe('checkValue() with a duration', () => {
  const clinic = {
    timeZone: NEW_YORK,
    minTime: '09:00',
    maxTime: '11:00',
    duration: 60,
    unavailableTimes: ['10:00', { days: '2026-03-05' }],
  };

  it('names a mode that has no slots', () => {
    expect(() => checkValue(null, { ...clinic, mode: 'range' })).toThrowError(/mode "single"/);
  });

  for (const [value, code] of [
    ['2026-03-04T09:00', undefined],
    ['2026-03-04T14:00Z', undefined],
    ['2026-03-04T09:30', 'timeNotListed'],
    ['2026-03-04T11:00', 'timeNotListed'],
    ['2026-03-04T10:00', 'timeUnavailable'],
    ['2026-03-04', 'timeMissing'],
    ['2026-03-05T09:00', 'noFreeTimeOn'],
    ['2026-03-08T02:30', 'timeSkipped'],
  ]) {
    it(`gives ${code ?? 'no problem'} for ${value}`, () => {
      expect<unknown>(checkValue(value, clinic)?.code).toBe(code);
    });
  }
});
