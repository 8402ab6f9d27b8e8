import { describeWrittenText } from './written.fixture.js';

describeWrittenText('written text', {
  'pt-BR': {
    dates: {
      '2027-04-09':
        'em 9 de abril de 2027 | no dia 9 de abril de 2027 | ' +
        'sexta-feira, dia 9 de abril de 2027 | nove de abril de dois mil e vinte e sete | ' +
        '09/04/2027 às 15h04 | 9 de abril de 2027 às 3 da tarde | ' +
        'na sexta, 9 de abril de 2027',
      '2026-05-01': '1º de maio | primeiro de maio',
      '2026-12-10': '10 dez 2026 | dez de dezembro',
      refused: 'antes de 9 de abril | depois de 9 de abril | até 9 de abril | dia 9',
    },
    ranges: {
      '2027-04-09/2027-04-14':
        'de 9 a 14 de abril de 2027 | do dia 9 ao dia 14 de abril de 2027 | ' +
        'entre 9 e 14 de abril de 2027 | desde 9 de abril até 14 de abril de 2027 | ' +
        '9 a 14/04/2027',
      '2027-04-09/': 'a partir de 9 de abril de 2027',
      '/2027-04-14': 'até 14 de abril de 2027 | até o dia 14/4/2027',
      refused: '9 e 14 de abril',
    },
    times: {
      '15:30':
        'às três e meia da tarde | 15h30 | 15h30min | quinze e trinta | ' + '15 horas e 30 minutos',
      '07:45': 'quinze para as oito | um quarto para as oito | oito menos um quarto',
      '12:00': 'meio-dia | ao meio dia',
      '12:30': 'meio-dia e meia',
      '00:00': 'meia-noite | à meia-noite',
      '02:00': 'duas da manhã | duas horas',
      refused: 'antes das 3 | das 3 às 5 | daqui a 3 horas',
    },
  },
});
