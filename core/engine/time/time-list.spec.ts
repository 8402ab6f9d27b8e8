import { type Options, setUp } from './time-rules.fixture.js';

function list(options: Options) {
  const { rules } = setUp({ hourCycle: 'h23', ...options });
  return rules.listed.map(({ time, label }) => label ?? rules.print(time));
}

describe('the list of times', () => {
  it('steps by 30 minutes through the day', () => {
    const times = list({});
    expect([times.length, times[0], times[47]]).toEqual([48, '00:00', '23:30']);
  });

  it('runs from the earliest time to the latest, given as text or as dates', () => {
    const expected = ['09:15', '10:45', '12:15'];
    expect(list({ interval: '90m', minTime: '9:15am', maxTime: '12:15' })).toEqual(expected);
    expect(
      list({
        interval: 90,
        minTime: new Date('2020-01-01T14:14:31Z'),
        maxTime: '2001-05-05T13:00',
      }),
    ).toEqual(expected);
  });

  it('crosses midnight', () => {
    expect(list({ interval: 60, minTime: '23:00', maxTime: '1' })).toEqual([
      '23:00',
      '00:00',
      '01:00',
    ]);
  });

  it('shows seconds if its steps have them', () => {
    expect(list({ interval: '45 seconds' }).slice(0, 2)).toEqual(['00:00:00', '00:00:45']);
  });

  it("takes the app's own entries in their order", () => {
    expect(list({ options: [{ value: '12:30', label: 'Lunch' }, { value: '8' }] })).toEqual([
      'Lunch',
      '08:00',
    ]);
  });

  const mistakes: [Options, RegExp][] = [
    [{ interval: 15, options: [{ value: '9' }] }, /interval or options, not both/],
    [{ options: [] }, /at least one/],
    [{ options: '9:00' as never }, /must be a list/],
    [{ options: [{ value: '9' }, { value: 'lunch' }] }, /options\[1]\.value needs a time.*lunch/],
    [{ interval: 0 }, /interval must be minutes above zero.*not 0/],
    [{ interval: 'often' }, /not "often"/],
    [{ interval: '1s' }, /86400 times.*at most 2880/],
    [{ minTime: '25:00' }, /minTime needs a time/],
    [{ hourCycle: '12' as never }, /hourCycle "12" is not one of h12, h23/],
    [{ repeatedTime: 'last' as never }, /repeatedTime "last"/],
    [{ timeZone: 'Mars/Olympus' }, /timeZone "Mars\/Olympus" is not an IANA zone/],
  ];
  for (const [options, message] of mistakes) {
    it(`names the mistake in ${JSON.stringify(options)}`, () => {
      expect(() => list(options)).toThrowError(message);
    });
  }

  it('allows a small interval in a small window', () => {
    expect(list({ interval: '1s', minTime: '9:00', maxTime: '9:10' }).length).toBe(601);
  });
});
