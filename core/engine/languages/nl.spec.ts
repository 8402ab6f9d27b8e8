import { describeWrittenText } from './written.fixture.js';

describeWrittenText('written text', {
  'nl-NL': {
    dates: {
      '2027-04-09':
        'op 9 april 2027 | vrijdag de 9e april 2027 | de 9de van april 2027 | ' +
        "negen april 2027 | de negende april 2027 | 9 april 2027 om 15.04 uur | 9 apr. '27 | " +
        '9-4-2027 15u30 | d.d. 9 april 2027',
      '2026-05-22': 'tweeëntwintig mei | 22ste mei | 22 May',
      refused:
        'de 13e | 13de | voor 9 april | na 9 april | van 9 april | tot 9 april | ' +
        '9 april volgend jaar',
    },
    ranges: {
      '2027-04-09/2027-04-14':
        'van 9 tot 14 april 2027 | 9 t/m 14 april 2027 | ' +
        'van 9 april tot en met 14 april 2027 | tussen 9 en 14 april 2027 | 9-14 april 2027 | ' +
        'van de 9e tot de 14e van april 2027 | 09-04-2027 - 14-04-2027',
      '2026-03-04/2026-03-09': '04-03-09-03',
      '2027-04-09/': 'vanaf 9 april 2027 | sinds 9-4-2027',
      '/2027-04-14': 'tot en met 14 april 2027 | t/m 14-4-2027',
      refused: '9 en 14 april | na 9 april',
    },
    times: {
      '14:15': "14.15 uur | 14u15 | kwart over twee 's middags | om 14:15 | veertien uur vijftien",
      '02:30': "half drie | halfdrie | half 3 's nachts",
      '19:45': 'kwart voor acht ’s avonds',
      '07:20': 'tien voor half acht | twintig over zeven',
      '07:35': 'vijf over half acht',
      '00:00': 'middernacht',
      refused: 'voor 3 uur | na 3 uur | over 3 uur | 3 tot 4 uur',
    },
  },
});
