import { type Options, setUp } from './time-rules.fixture.js';

function reading(text: string, options: Options = {}, range = false) {
  const { read, wall } = setUp(options);
  const result = read(text, range);
  return result.ok ? result.points.map(wall).join(' to ') : result.reason;
}

describe('a typed date and time', () => {
  const evenings = {
    'en-US': [
      '3/4/2026 9:30 PM',
      '3/4/2026, 9:30\u202fPM',
      '3/4/26 2130',
      '3/4 930p',
      'mar 4 9:30 pm',
      'March 4, 2026 at 9:30 PM',
      '9:30pm 3/4/2026',
      '2026-03-04T21:30',
      '2026-03-05T02:30:00Z',
    ],
    de: ['4.3.2026 21.30', '4.3. 21:30', '4. März 2026 um 21:30 Uhr'],
    fr: ['4 mars 2026 à 21h30'],
    ja: ['2026年3月4日21:30', '2026/03/04 午後9時30分'],
    ko: ['2026. 3. 4. 오후 9:30'],
    vi: ['21:30 4/3/2026'],
    'ar-EG': ['٤‏/٣‏/٢٠٢٦، ٩:٣٠ م'],
  };
  for (const [locale, texts] of Object.entries(evenings)) {
    it(`is read in ${locale}`, () => {
      for (const text of texts) {
        expect(reading(text, { locale })).withContext(text).toBe('2026-03-04 21:30');
      }
    });
  }

  it('may lack its time, or its day', () => {
    expect(reading('Mar 4 2026')).toBe('2026-03-04');
    expect(reading('3/4/2026 9')).toBe('2026-03-04 09:00');
    expect(reading('2pm')).toBe('2026-03-10 14:00');
  });

  it('is refused for the part that is wrong', () => {
    expect(reading('3/4/2026 24:67')).toContain('no such time');
    expect(reading('24:67')).toContain('no such time');
    expect(reading('3/4/2026 2467')).toContain('no such time');
    expect(reading('3/4/2026 9:3')).toContain('Enter a time');
    expect(reading('2/30/2026 9:30')).toContain('28 days');
    expect(reading('Feb 30 2026')).toContain('28 days');
    expect(reading('Feb 29 2025')).toContain('28 days');
    expect(reading('soon')).toBe('This is not a date. Use MM/DD/YYYY --:-- --.');
    expect(reading('1 '.repeat(1e5))).toContain('too long');
  });

  it('never loses a second time or a zone without a word', () => {
    for (const text of ['3/4/2026 9:00 10:00', '3/4/2026 9:00 PST', '3/4/2026 9:00+02:00']) {
      expect(setUp().read(text).ok).withContext(text).toBeFalse();
    }
  });

  it('is a range, whose end may share the day', () => {
    const range = (text: string) => reading(text, {}, true);
    expect(range('3/4/2026 9:00 AM – 3/6/2026 5:00 PM')).toBe(
      '2026-03-04 09:00 to 2026-03-06 17:00',
    );
    expect(range('3/4/2027 9:00-17:00')).toBe('2027-03-04 09:00 to 2027-03-04 17:00');
    expect(range('mar 4 9am to mar 6')).toBe('2026-03-04 09:00 to 2026-03-06');
    expect(range('3/4/2026 9:00')).toBe('Enter a start and an end.');
  });

  it('keeps what an unchanged end does not show', () => {
    const { read, point, utc } = setUp();
    const previous = ['2026-10-30T09:00', '2026-11-01T01:30:15.5-05:00'].map(point);
    const result = read('10/29/2026 9:00 AM – 11/1/2026 1:30 AM', true, previous);
    expect(result.ok && utc(result.points[1])).toBe('2026-11-01T06:30:15.500Z');
  });

  it('reads back what it prints, in many locales, calendars and formats', () => {
    const locales =
      'ar-EG ar-SA-u-ca-islamic-umalqura bg bn cs da de el en-CA en-GB en-US es fa fi fr fr-CA he en-u-ca-hebrew hi hr hu id ja ja-u-ca-japanese ko lt my nb nl pl pt ru sv th tr uk vi zh-CN zh-TW';
    const wrong = [];
    for (const locale of locales.split(' ')) {
      for (const more of [{}, { format: { dateStyle: 'long' }, hourCycle: 'h12' }] as Options[]) {
        const { rules, read, point, wall } = setUp({ locale, ...more });
        const ends = ['2026-01-02T00:05', '2026-11-12T21:10'].map(point);
        const text = ends.map((end) => rules.printPoint(end)).join(' – ');
        const result = read(text, true);
        const same = result.ok && `${result.points.map(wall)}` === `${ends.map(wall)}`;
        if (!same) wrong.push(`${locale}: ${text}`);
      }
    }
    expect(wrong).toEqual([]);
  });
});
