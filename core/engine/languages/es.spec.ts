import { describeWrittenText } from './written.fixture.js';

describeWrittenText('written text', {
  'es-MX': {
    dates: {
      '2027-04-09':
        'el 9 de abril del 2027 | el viernes 9 de abril de 2027 | el día 9 de abril de 2027 | ' +
        'nueve de abril de dos mil veintisiete | 9 de abril de 2027 a las 15:04 | ' +
        '9 de abril de 2027 a las 3 de la tarde | 9 de abril del año 2027 | abril 9, 2027 | ' +
        '9 April 2027',
      '2026-05-01': 'primero de mayo | 1ro de mayo | 1.º de mayo | 1° de mayo',
      '2026-05-31': 'treinta y uno de mayo',
      refused:
        'antes del 9 de abril | después del 9 de abril | hasta el 9 de abril | 4 al 10 marzo | ' +
        'el 9 | 9 de abril pasado | 3, 4 y 5 de marzo | marzo del 26 | marzo de 26 | ' +
        '4 a 10 de marzo',
    },
  },
  'es-ES': {
    ranges: {
      '2027-04-09/2027-04-14':
        'del 9 al 14 de abril de 2027 | desde el 9 hasta el 14 de abril de 2027 | ' +
        'entre el 9 y el 14 de abril de 2027 | de 9 a 14 de abril de 2027 | ' +
        '9-14 de abril de 2027 | del nueve al catorce de abril del 2027 | ' +
        'del 9/4/2027 al 14/4/2027, ambos inclusive',
      '2026-12-29/2027-01-04': 'del 29 de diciembre al 4 de enero de 2027',
      '2027-04-09/': 'desde el 9 de abril de 2027 | a partir del 9/4/2027',
      '/2027-04-14': 'hasta el 14 de abril de 2027',
      refused: '9 y 14 de abril | 9 de abril de 2027',
    },
    times: {
      '15:30':
        'a las tres y media de la tarde | las 15:30 horas | 3 y 30 de la tarde | ' +
        'quince treinta',
      '07:45': 'las ocho menos cuarto | cuarto para las ocho | siete y cuarenta y cinco',
      '01:00': 'la una | a la 1 en punto | una de la madrugada',
      '12:00': 'mediodía | al mediodía | las doce del mediodía',
      '00:00': 'medianoche | 12 de la noche',
      '06:00': '6 de la madrugada',
      refused: 'antes de las 3 | 12 de la mañana | mañana a las 3 | de 3 a 5 | hace 3 horas',
    },
  },
});
