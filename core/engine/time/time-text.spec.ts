import { formatTimeText, parseTimeText, timeHint } from './time-text.js';

const read = (text: string, locale = 'en-US') => {
  const reading = parseTimeText(text, { locale });
  return reading.ok ? new Date(reading.time).toISOString().slice(11, 19) : reading.code;
};
const at = (clock: string) => +new Date(`1970-01-01T${clock}Z`);

const LOCALES =
  'af am ar ar-EG as az be bg bn ca cs cy da de dz ee el en-AU en-CA en-GB en-IN en-US es es-MX et eu fa fi fil fr fr-CA ga gu he hi hr hsb hu hy id is it ja ka kk km kn ko lo lt lv mk ml mn mr ms my nb ne nl or pa pl ps pt pt-PT ro ru si sk sl sq sr sv sw ta te th th-u-nu-thai tr uk ur uz vi yo zh-CN zh-HK zh-TW zu';

describe('typed times', () => {
  const cases: Record<string, Record<string, string>> = {
    'en-US': {
      '9': '09:00:00',
      '12': '12:00:00',
      '930': '09:30:00',
      '1030': '10:30:00',
      '213015': '21:30:15',
      '9:30p': '21:30:00',
      '930 P.M.': '21:30:00',
      '10am': '10:00:00',
      '10:00\u202fAM': '10:00:00',
      '12 am': '00:00:00',
      '12:15pm': '12:15:00',
      '21.30': '21:30:00',
      '22.45': '22:45:00',
      '21h30': '21:30:00',
      '21h': '21:00:00',
      '9 30': '09:30:00',
      '21:30 pm': '21:30:00',
      '14:30:15.250': '14:30:15',
      '7 in the evening': '19:00:00',
      '１０：３０': '10:30:00',
      '24:67': 'timeImpossible',
      '24:00': 'timeImpossible',
      '9:60': 'timeImpossible',
      '9:30:60': 'timeImpossible',
      '21:30 am': 'timeImpossible',
      '': 'timeUnreadable',
      soon: 'timeUnreadable',
      '9:3': 'timeUnreadable',
      '9:3pm': 'timeUnreadable',
      '-9': 'timeUnreadable',
      '3/10': 'timeUnreadable',
      '9:30 EST': 'timeUnreadable',
      'am 9 pm': 'timeUnreadable',
      '9:30:15:10': 'timeUnreadable',
      '1234567': 'timeUnreadable',
    },
    'ar-EG': { '٩:٣٠ م': '21:30:00', '٩٣٠ص': '09:30:00' },
    fa: { '۲۱:۳۰': '21:30:00', '۹:۳۰ ب.ظ.': '21:30:00' },
    de: { '21.30 Uhr': '21:30:00', '9 Uhr abends': '21:00:00', 'um 9': '09:00:00' },
    es: { '9:30 p. m.': '21:30:00', '9 de la noche': '21:00:00' },
    fr: { '21 h 30': '21:30:00', 'à 21h30': '21:30:00' },
    ja: { 午後9時30分: '21:30:00', '午後0:30': '12:30:00', '9時5分': '09:05:00' },
    ko: { '오후 9시 30분': '21:30:00', '오전 1시': '01:00:00' },
    ms: { '9 ptg': '21:00:00', '9 pg': '09:00:00', '9p': 'timeUnreadable' },
    tr: { 'ÖS 9:30': '21:30:00', 'ÖÖ 9:30': '09:30:00' },
    'zh-TW': { '下午3:00': '15:00:00', '凌晨12:10': '00:10:00', 晚上9點: '21:00:00' },
  };
  for (const [locale, expected] of Object.entries(cases)) {
    it(`are read in ${locale}`, () => {
      const found = Object.keys(expected).map((text) => [text, read(text, locale)]);
      expect(Object.fromEntries(found)).toEqual(expected);
    });
  }

  it('are complete only when more typing would not change them', () => {
    const complete = (locale: string, ...texts: string[]) =>
      texts.filter((text) => {
        const reading = parseTimeText(text, { locale });
        return reading.ok && reading.complete;
      });
    expect(complete('en-US', '9', '9:30', '9:30p', '9am', '21:30')).toEqual([
      '9:30p',
      '9am',
      '21:30',
    ]);
    expect(complete('en-US', '8:10 a', 'ten past eight', 'eight twenty')).toEqual([]);
    expect(complete('de', '9', '103', '1030', '9:30')).toEqual(['1030', '9:30']);
  });

  it('are refused with an example in the same clock', () => {
    expect(parseTimeText('x'.repeat(1e5), { locale: 'en-US', hourCycle: 'h23' })).toEqual({
      ok: false,
      code: 'timeUnreadable',
      reason: 'Enter a time such as 14:30.',
    });
  });
});

describe('printed times', () => {
  it("follow the locale's clock, or a forced one", () => {
    const time = at('21:05:09');
    expect(formatTimeText(time, { locale: 'en-US' })).toBe('9:05 PM');
    expect(formatTimeText(time, { locale: 'en-US', hourCycle: 'h23' })).toBe('21:05');
    expect(formatTimeText(time, { locale: 'en-GB', hourCycle: 'h12' })).toBe('9:05 pm');
    expect(formatTimeText(time, { locale: 'fi', seconds: true })).toBe('21.05.09');
    expect(timeHint({ locale: 'en-US' })).toBe('--:-- --');
  });

  it('are read back in every locale, clock and hour', () => {
    const wrong = [];
    for (const locale of LOCALES.split(' ')) {
      for (const hourCycle of [undefined, 'h12', 'h23'] as const) {
        for (let hour = 0; hour < 48; hour++) {
          const options = { locale, hourCycle, seconds: hour > 23 };
          const time = (hour % 24) * 3_600_000 + (options.seconds ? 307_000 : 0);
          const text = formatTimeText(time, options);
          const reading = parseTimeText(text, options);
          if (!reading.ok || reading.time !== time || !reading.complete) wrong.push([locale, text]);
        }
      }
    }
    expect(wrong.slice(0, 20)).toEqual([]);
  });
});
