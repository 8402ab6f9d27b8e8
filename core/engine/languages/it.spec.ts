import { describeWrittenText } from './written.fixture.js';

describeWrittenText('written text', {
  'it-IT': {
    dates: {
      '2027-04-09':
        'il 9 aprile 2027 | venerdì 9 aprile 2027 alle 15:04 | ' +
        'il nove aprile duemilaventisette | il giorno 9 aprile del 2027 | ' +
        '9 aprile 2027 ore 15.30 | il 9 di aprile 2027',
      '2026-05-01': 'il primo maggio | 1° maggio | 1º maggio',
      '2026-05-08': "l'8 maggio | l’otto maggio",
      '2026-05-21': 'ventuno maggio',
      refused: 'prima del 9 aprile | dopo il 9 aprile | dal 9 aprile | entro il 9 aprile | il 9',
    },
    ranges: {
      '2027-04-09/2027-04-14':
        'dal 9 al 14 aprile 2027 | tra il 9 e il 14 aprile 2027 | ' +
        'dal 9 aprile fino al 14 aprile 2027 | 9-14 aprile 2027',
      '2026-05-08/2026-05-11': "dall'8 all'11 maggio | fra l'8 e l'11 maggio",
      '2027-04-09/': 'dal 9 aprile 2027 | a partire dal 9/4/2027',
      '/2027-04-14': 'fino al 14 aprile 2027',
      refused: '9 e 14 aprile',
    },
    times: {
      '15:30':
        'alle tre e mezza del pomeriggio | ore 15.30 | alle ore 15:30 | le quindici e trenta',
      '07:45': 'le otto meno un quarto | sette e tre quarti | un quarto alle otto',
      '01:00': "l'una | all’una di notte",
      '12:00': 'mezzogiorno | a mezzogiorno',
      '00:10': 'mezzanotte e dieci',
      '23:00': 'ventitré | 11 di sera',
      refused: 'prima delle 3 | dalle 3 alle 5 | 3 alle 5 | 3 ore | tra 3 ore',
    },
  },
});
