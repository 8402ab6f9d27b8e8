import { describeWrittenText } from './written.fixture.js';

describeWrittenText('written text', {
  'de-DE': {
    dates: {
      '2027-04-09':
        'am 9. April 2027 | Freitag, den 9. April 2027 | der 9. April 2027 | ' +
        'am Freitag, dem 09.04.2027 | 09.04.2027 15:04 Uhr | 9. April 2027 um 15 Uhr | ' +
        '9. April 2027, 15.30 Uhr | neunter April 2027 | ' +
        "am neunten April zweitausendsiebenundzwanzig | 9ter April 2027 | 9. April '27 | " +
        '09-Apr-2027 | 9. April 2027 um halb drei | 9. April im Jahr 2027',
      '2027-03-09': '9. Mrz 2027 | 9. Maerz 2027 | 9 March 2027 | Tue, 9 Mar 2027',
      '2027-10-09': '09-Oct-2027 | 09-Oct-27',
      '2026-01-21': 'einundzwanzigster Jänner | am 21. Januar',
      refused:
        'vor dem 9. April | nach dem 9. April 2027 | bis 9. April | ab 9.4.2027 | ' +
        'nächsten 9. April | 9. April abends | am 9. | 2. Montag im März | 9. bis 14. April | ' +
        '4.–9.11. | im Jahr 2012 | 9. April 2027 v. Chr. | 4. März 2020 abends',
      '2026-03-04': '4. März 15 Uhr 30',
    },
    ranges: {
      '2027-04-09/2027-04-14':
        'vom 9. bis 14. April 2027 | vom 9. bis zum 14. April 2027 | 9.–14.4.2027 | ' +
        '9.-14. April 2027 | zwischen dem 9. und 14. April 2027 | von 9.4. bis 14.4.2027 | ' +
        'vom neunten bis vierzehnten April 2027 | 9. bis einschließlich 14. April 2027 | ' +
        'Freitag, 9. bis Mittwoch, 14. April 2027',
      '2026-12-29/2027-01-04': '29.12.–4.1.2027 | vom 29. Dezember bis 4. Januar 2027',
      '2026-11-04/2026-11-09': '4.–9.11. | 4.-9.11.',
      '2027-04-09/':
        'ab 9. April 2027 | ab dem 9.4.2027 | seit dem 9. April 2027 | vom 9. April 2027 an',
      '/2027-04-14': 'bis 14.4.2027 | bis zum 14. April 2027',
      refused: '9. und 14. April | nach dem 9. April | 2010 bis 2012',
    },
    times: {
      '21:00': '9 Uhr nachts | neun Uhr abends | um 21 Uhr | abends um 9 | einundzwanzig Uhr',
      '20:00': '8 Uhr nachts | acht Uhr am Abend',
      '02:30': 'halb drei | halb 3 nachts | zwei Uhr dreißig',
      '14:45': 'viertel vor drei nachmittags | dreiviertel drei am Nachmittag | Viertel vor 15 Uhr',
      '02:15': 'viertel nach zwei | viertel drei',
      '07:25': 'fünf vor halb acht | 7 Uhr 25 | fünfundzwanzig nach sieben',
      '08:05': 'acht Uhr fünf | 5 nach 8',
      '12:00': 'Mittag | mittags | 12 Uhr mittags',
      '12:30': 'halb eins mittags',
      '01:00': 'ein Uhr | eins',
      '00:00': 'Mitternacht | um Mitternacht',
      refused:
        'vor 9 Uhr | nach 9 | ab 9 Uhr | morgen 9 Uhr | 12 Uhr vormittags | 9 bis 10 Uhr | ' +
        'abends | 2 Stunden',
    },
  },
});
