import { isoAdapter, isoTimeAdapter } from '../../adapters/iso.js';
import { checkValue } from '../rules/check-value.js';

const options = { timeZone: 'America/New_York', valueAdapter: isoAdapter };
const check = (value: unknown, unavailableTimes: unknown, more = {}) =>
  checkValue(value, { ...options, unavailableTimes: unavailableTimes as never, ...more });
/** Which of some times on Wednesday, 4 March are refused. */
const refused = (matcher: unknown, times: string[], day = '2026-03-04') =>
  times.filter((time) => check(`${day}T${time}`, matcher));

describe('unavailableTimes', () => {
  it('takes a list of times, in any form that can be typed', () => {
    expect(refused(['09:00', '2 pm'], ['09:00', '09:01', '14:00', '15:00'])).toEqual([
      '09:00',
      '14:00',
    ]);
  });

  it('counts the hidden seconds of a listed minute', () => {
    expect(refused(['09:00'], ['09:00:59', '08:59:59'])).toEqual(['09:00:59']);
  });

  it('takes a span that includes its start and leaves out its end', () => {
    const times = ['11:59', '12:00', '12:59', '13:00'];
    expect(refused({ start: '12:00', end: '13:00' }, times)).toEqual(['12:00', '12:59']);
  });

  it('takes a span with one end', () => {
    expect(refused([{ end: '08:00' }, { start: '20:00' }], ['07:59', '08:00', '20:00'])).toEqual([
      '07:59',
      '20:00',
    ]);
  });

  it('takes 24:00 for the end of the day', () => {
    expect(refused({ start: '22:00', end: '24:00' }, ['00:00', '23:59'])).toEqual(['23:59']);
  });

  it('gives the morning of a span over midnight to the day before', () => {
    const night = { start: '22:00', end: '06:00', days: { weekdays: [3] } };
    expect(refused(night, ['05:00', '23:00'])).toEqual(['23:00']);
    expect(refused(night, ['05:00', '23:00'], '2026-03-05')).toEqual(['05:00']);
  });

  it('counts a date with a time only once, whatever its zone', () => {
    const booking = [
      new Date('2026-03-04T14:00Z'),
      { start: '2026-03-04T16:00Z', end: '2026-03-04T12:00' },
    ];
    expect(refused(booking, ['09:00', '10:00', '11:30', '12:00'])).toEqual(['09:00', '11:30']);
    expect(refused(booking, ['09:00', '11:30'], '2026-03-05')).toEqual([]);
  });

  it('takes a day with no time for the whole day', () => {
    const away = { start: '2026-03-03T12:00', end: '2026-03-04' };
    expect(check('2026-03-04T23:30', away)?.code).toBe('timeUnavailable');
    expect(check('2026-03-05T00:00', away)).toBeNull();
  });

  it('rules out all but the times under except', () => {
    const matcher = { except: ['09:00', { start: '14:00', end: '15:00' }] };
    expect(refused(matcher, ['09:00', '09:30', '14:30', '15:00'])).toEqual(['09:30', '15:00']);
  });

  it('accepts a free time that the list does not have', () => {
    expect(refused({ except: ['09:15'] }, ['09:15', '09:30'])).toEqual(['09:30']);
  });

  it('takes a condition that is undefined for none', () => {
    const matcher = [{ start: '09:00', end: '10:00', days: undefined }, { start: undefined }];
    expect(refused(matcher, ['09:00', '10:00'])).toEqual(['09:00']);
  });

  it('gives a function the time, the day and the instant', () => {
    const predicate = jasmine.createSpy().and.returnValue(false);
    check('2026-03-04T09:15', predicate);
    const start = new Date('2026-03-04T14:15Z');
    expect(predicate).toHaveBeenCalledWith('09:15', { day: '2026-03-04', start, end: start });
  });

  it('names the time, or gives the reason', () => {
    const matcher = [
      '09:00',
      { start: '12:00', end: '13:00', reason: 'Lunch' },
      (time: string) => time > '17:00' && 'Closed',
    ];
    const messages = ['09:00', '12:30', '18:00'].map(
      (time) => check(`2026-03-04T${time}`, matcher)?.message,
    );
    expect(messages).toEqual(['9:00 AM is not available.', 'Lunch', 'Closed']);
  });

  it('binds only the end that an open range has', () => {
    const range = { start: '2026-03-04T09:00', end: null };
    expect(check(range, ['00:00'], { mode: 'range', openRange: true })).toBeNull();
  });

  it('binds both ends of a range', () => {
    const range = { start: '2026-03-04T09:00', end: '2026-03-05T12:00' };
    expect(check(range, ['12:00'], { mode: 'range' })?.code).toBe('timeUnavailable');
  });

  for (const bad of [
    'lunch',
    { start: '12:00', end: '2026-03-04T13:00' },
    { start: '2026-03-05', end: '2026-03-01' },
    7,
  ]) {
    it(`names itself in the error for ${JSON.stringify(bad)}`, () => {
      expect(() => check('2026-03-04T09:00', [bad])).toThrowError(/unavailableTimes/);
    });
  }
});

describe('listedOnly', () => {
  it('refuses a time between two listed ones', () => {
    const codes = ['09:30', '09:40'].map(
      (time) => check(`2026-03-04T${time}`, null, { listedOnly: true })?.code,
    );
    expect(codes).toEqual([undefined, 'timeNotListed']);
  });
});

describe('a time with no day', () => {
  const check = (value: unknown, more = {}) =>
    checkValue(value, { valueAdapter: isoTimeAdapter, ...more });

  it('exists once in every zone', () => {
    const refusing = Intl.supportedValuesOf('timeZone').filter((timeZone) =>
      ['00:00', '00:30', '01:30', '02:30', '03:30', '23:30'].some((time) =>
        check(time, { timeZone, repeatedTime: 'reject' }),
      ),
    );
    expect(refusing).toEqual([]);
  });

  it('is bound by the window and the unavailable times', () => {
    const rules = { minTime: '09:00', unavailableTimes: ['12:00'] };
    expect(['08:00', '12:00', '13:00'].map((time) => check(time, rules)?.code)).toEqual([
      'timeMin',
      'timeUnavailable',
      undefined,
    ]);
  });

  it('is not bound by rules about days', () => {
    const rules = {
      minDate: '2026-03-04T09:00',
      unavailableTimes: [{ days: () => true }, { end: '2026-03-04T09:00' }],
    };
    expect(check('08:00', rules)).toBeNull();
  });

  it('is free in the opening hours of any day', () => {
    const unavailableTimes = { except: { days: { weekdays: [1] }, start: '09:00', end: '17:00' } };
    expect(['10:00', '18:00'].map((time) => !check(time, { unavailableTimes }))).toEqual([
      true,
      false,
    ]);
  });

  it('gives a function no day', () => {
    const predicate = jasmine.createSpy().and.returnValue(false);
    check('09:15:20', { unavailableTimes: predicate });
    expect(predicate).toHaveBeenCalledOnceWith('09:15:20', { day: null, start: null, end: null });
  });

  it('refuses text that is no time', () => {
    expect(['24:00', '25:00', '9', 'noon'].map((text) => check(text)?.code)).toEqual(
      Array(4).fill('badValue'),
    );
  });
});

describe('a maxTime of 24:00', () => {
  it('is the end of the day', () => {
    const codes = ['23:59', '00:00'].map(
      (time) => check(`2026-03-04T${time}`, null, { minTime: '09:00', maxTime: '24:00' })?.code,
    );
    expect(codes).toEqual([undefined, 'timeWindow']);
  });
});
