import { describeWrittenText } from './written.fixture.js';

describeWrittenText('text that looks like other text', {
  'en-US': {
    dates: { refused: '3/12-15 | 3/12-26 | 3/12 →' },
    ranges: { '2027-01-30/2027-02-02': 'Jan 30 -> Feb 2 2027' },
  },
  'de-DE': { dates: { refused: '12.3.-15' } },
  'sv-SE': {
    dates: {
      '2026-12-24': '24/12-26 | 24/12 -26 | 24/12 26 | 24/12 2026 | 24/12-2026',
      refused: '24/13-26',
    },
    ranges: {
      '2027-03-12/2027-03-15': '12/3-27 – 15/3-27',
      '2026-03-05/2026-03-18': '5/3-18/3',
    },
  },
  'ja-JP': {
    dates: { '2026-09-21': '9月21日（月・祝）', refused: '3/5〜 | 12/3-15' },
    ranges: { '2027-01-30/2027-02-02': '2027年1月30日ー2月2日' },
  },
  'pt-BR': {
    dates: { '2027-03-12': '6ª feira, 12 de março de 2027', refused: '2ª de março | 3ª de maio' },
    ranges: { '2027-03-02/2027-03-05': 'de 2 a 5 de março de 2027' },
    times: { '21:05': 'umas 21h05' },
  },
  'hi-IN': { dates: { '2027-01-05': 'दि. 5.1.2027' } },
  'it-IT': { times: { '15:30': 'h 15:30' } },
});
