import { describeWrittenText } from './written.fixture.js';

describeWrittenText('written text', {
  'pl-PL': {
    dates: {
      '2027-04-09':
        '9 kwietnia 2027 r. | dnia 9 kwietnia 2027 roku | w piątek, 9 kwietnia 2027 | ' +
        '9-go kwietnia 2027 | dziewiątego kwietnia 2027 | 9 IV 2027 | ' +
        '09.04.2027 o godz. 15:04 | w dniu 09.04.2027r. | ' +
        'dziewiąty kwietnia dwa tysiące dwudziestego siódmego roku',
      '2027-03-09': '9 March 2027',
      '2026-05-21': 'dwudziestego pierwszego maja',
      refused: 'przed 9 kwietnia | po 9 kwietnia | do 9 kwietnia | marzec 26 r.',
    },
    ranges: {
      '2027-04-09/2027-04-14':
        'od 9 do 14 kwietnia 2027 | od 9 kwietnia do 14 kwietnia 2027 r. | ' +
        'między 9 a 14 kwietnia 2027 | 9–14.04.2027 | w dniach 9-14 kwietnia 2027 r. | ' +
        'od dnia 9 do dnia 14 kwietnia 2027 włącznie',
      '2027-04-09/': 'od 9 kwietnia 2027',
      '/2027-04-14': 'do 14 kwietnia 2027 r.',
      refused: '9 i 14 kwietnia',
    },
    times: {
      '15:30':
        'o 15:30 | godz. 15.30 | o godzinie piętnastej trzydzieści | ' +
        'wpół do czwartej po południu',
      '07:45': 'za kwadrans ósma | za piętnaście ósma',
      '08:10': 'dziesięć po ósmej | ósma dziesięć rano',
      '21:00': 'dwudziesta pierwsza | dziewiąta wieczorem',
      '17:00': '5 po południu',
      '12:00': 'południe | w południe',
      '00:00': 'o północy | północ',
      refused: 'przed 15 | po 15 | za 2 godziny | 2 godziny',
    },
  },
});
