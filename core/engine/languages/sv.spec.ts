import { describeWrittenText } from './written.fixture.js';

describeWrittenText('written text', {
  'sv-SE': {
    dates: {
      '2027-04-09':
        'den 9 april 2027 | fredagen den 9 april 2027 | 9:e april 2027 | ' +
        'den nionde april 2027 | 2027-04-09 kl. 15.04 | på fredag 9 april 2027 | ' +
        '9 april 2027 klockan 15',
      '2026-05-21': 'den tjugoförsta maj | 21:a maj | 21 May',
      refused: 'före 9 april | efter den 9 april | den 9:e | till 9 april',
    },
    ranges: {
      '2027-04-09/2027-04-14':
        '9–14 april 2027 | från 9 till 14 april 2027 | mellan den 9 och 14 april 2027 | ' +
        'fr.o.m. 9 april t.o.m. 14 april 2027 | 2027-04-09–14 | ' +
        'från och med 2027-04-09 till och med 2027-04-14',
      '2027-04-09/': 'från 9 april 2027 | fr.o.m. 2027-04-09',
      '/2027-04-14': 't.o.m. 14 april 2027',
      refused: '9 och 14 april',
    },
    times: {
      '14:15': 'kl. 14.15 | klockan 14:15 | kvart över två på eftermiddagen | fjorton och femton',
      '02:30': 'halv tre | klockan halv 3 på natten',
      '07:45': 'kvart i åtta',
      '07:25': 'fem i halv åtta | tjugofem över sju',
      '00:00': 'midnatt | vid midnatt',
      refused: 'före 14 | efter kl 3 | i 3',
    },
  },
});
