import { describeWrittenText } from './written.fixture.js';

describeWrittenText('everyday text', {
  'en-US': {
    dates: {
      '2018-07-04':
        'Wednesday, July the fourth, 2018 | July 4th,2018 | 4 Jul. 2018 | ' +
        'on the 4th July 2018 | 07.04.18 | Jul 4 2018 12:00AM | ' +
        "fourth of july two thousand eighteen | July 4, 2018, 6 o'clock | 2018, July 4th | " +
        'Wed. 7/4/2018',
      '2026-10-31': 'Oct thirty-first | the 31st Oct | Saturday Oct. 31st | 31-Oct',
      refused:
        'the day after July 4 | July 4 weekend | mid July | week of July 4 | since July 4 | ' +
        'July 4 or 5',
    },
    ranges: {
      '2019-11-03/2019-11-17':
        'Nov. 3rd to Nov. 17th, 2019 | from 3 Nov until 17 Nov 2019 | ' +
        '3rd to 17th of November, 2019 | between Nov 3, 2019 and Nov 17, 2019 | ' +
        'November 3—17 2019 | from 11/3/19 thru 11/17/19 | 2019 Nov 3-17 | ' +
        'the period from Nov 3 to 17, 2019 | Nov 3 ~ Nov 17 2019 | ' +
        'between the third and the seventeenth of November 2019',
      refused: 'Nov 3 for two weeks | the week after Nov 3 | early to mid November',
    },
    times: {
      '17:20':
        'twenty past five in the evening | 5:20 in the afternoon | five twenty p.m. | ' +
        "17:20:00 | at 5.20pm | twenty minutes past 5 pm | 5:20 o'clock pm",
      '09:00': 'nine o clock | 9 a.m. sharp | 9 in the morning | morning 9 | 9 AM.',
      refused: 'nine-ish tomorrow | by 9 | half past | 9 or 10',
    },
  },
  'de-DE': {
    dates: {
      '2018-07-04':
        'Mittwoch, der 4. Juli 2018 | den 04. Juli 2018 | am 4ten Juli 2018 | ' +
        'vierter Juli 2018 | 4.Juli 18 | Mi, 4.7.2018, 9:30 Uhr | zum 4. Juli 2018',
      refused: 'Anfang Juli | seit 4. Juli | um den 4. Juli herum',
    },
    ranges: {
      '2019-11-03/2019-11-17':
        'vom 3. November bis zum 17. November 2019 | 3. - 17.11.2019 | ' +
        'zwischen 3. und 17. Nov. 2019 | ab 3.11. bis 17.11.2019 | ' +
        'vom 3ten bis 17ten November 2019',
    },
    times: {
      '17:20':
        'zwanzig nach fünf am Nachmittag | 17 Uhr 20 | siebzehn Uhr zwanzig | ' +
        'zehn vor halb sechs abends | 17.20h | nachmittags 5:20',
      refused: 'halb eins | viertel vor 1 | kurz vor 5 | in 5 Minuten',
    },
  },
  'fr-FR': {
    dates: {
      '2018-07-04':
        'mercredi, le 4 juillet 2018 | le 4 juil. 2018 | ' +
        'le quatre juillet deux mille dix-huit | 4 juillet, 2018 | le 04-07-2018 à 9h',
      refused: 'début juillet | la veille du 4 juillet',
    },
    ranges: {
      '2019-11-03/2019-11-17':
        'du 3 nov. au 17 nov. 2019 | entre 3 et 17 novembre 2019 | ' +
        "depuis le 3 jusqu'au 17 novembre 2019 | 3 au 17 novembre 2019 | " +
        'du trois au dix-sept novembre 2019',
    },
    times: {
      '17:20':
        'cinq heures vingt du soir | 17 h 20 | dix-sept heures vingt | 5h20 de l’après-midi | ' +
        'vers 17h20 | 17 heures et 20 minutes',
      refused: 'pendant 5 heures | ce soir',
    },
  },
  'es-ES': {
    dates: {
      '2018-07-04':
        'miércoles 4 de julio, 2018 | el cuatro de julio del dos mil dieciocho | ' +
        '4 julio del 2018 | a 4 de julio de 2018 | 4/jul/2018 | ' +
        'el 4 de julio de 2018 a las 9:30 h',
      refused: 'a principios de julio | la semana del 4 de julio',
    },
    ranges: {
      '2019-11-03/2019-11-17':
        'del 3 de noviembre al 17 de noviembre de 2019 | ' +
        'desde 3 hasta 17 de noviembre de 2019 | entre el 3 y 17 de noviembre del 2019 | ' +
        '3 al 17 nov 2019 | entre los días 3 y 17 de noviembre de 2019',
    },
    times: {
      '17:20':
        'las cinco y veinte de la tarde | 17:20 hs | a las 5:20 p.m. | 5 con 20 de la tarde | ' +
        'por la tarde a las 5:20 | diecisiete horas y veinte minutos | ' +
        '20 minutos después de las 17 | 40 minutos antes de las 18',
      refused: 'dentro de 5 horas | pasadas las 5',
    },
  },
  'pt-PT': {
    dates: {
      '2018-07-04':
        'quarta, 4 de julho de 2018 | dia quatro de julho de 2018 | a 4 de julho de 2018 | ' +
        '4 jul 2018 às 9h | 4/jul/18',
      refused: 'início de julho | após 4 de julho',
    },
    ranges: {
      '2019-11-03/2019-11-17':
        'de 3 de novembro a 17 de novembro de 2019 | ' +
        'entre os dias 3 e 17 de novembro de 2019 | de 03/11 até 17/11/2019 | ' +
        '3 até 17 de novembro de 2019',
    },
    times: {
      '17:20':
        'cinco e vinte da tarde | às 17h20 | 17:20h | dezassete horas e vinte | ' +
        '5h20 da tarde | 20 minutos depois das 17',
      refused: 'em 5 minutos | depois das 5',
    },
  },
  'it-IT': {
    dates: {
      '2018-07-04':
        "mercoledì 4 luglio del 2018 | il quattro luglio 2018 | 4 lug. '18 | " +
        'il 4/7/2018 alle ore 9 | quattro luglio duemiladiciotto',
      refused: 'inizio luglio | verso il 4 luglio',
    },
    ranges: {
      '2019-11-03/2019-11-17':
        'dal 3 novembre al 17 novembre 2019 | dal tre al diciassette novembre 2019 | ' +
        'da domenica 3 a domenica 17 novembre 2019 | fra il 3 ed il 17 novembre 2019',
    },
    times: {
      '17:20':
        'le cinque e venti di pomeriggio | alle 17 e 20 | ore 17,20 | 5:20 di sera | ' +
        'diciassette e venti | 20 minuti dopo le 17',
      refused: 'fra 5 minuti | dopo le 5',
    },
  },
  'nl-NL': {
    dates: {
      '2018-07-04':
        "woensdag 4 juli '18 | op de vierde juli 2018 | 4e juli 2018 | " +
        'vier juli tweeduizend achttien | wo 4 jul. 2018 om 9 uur',
      refused: 'begin juli | rond 4 juli',
    },
    ranges: {
      '2019-11-03/2019-11-17':
        'van 3 november tot 17 november 2019 | 3 t/m 17 nov 2019 | ' +
        'vanaf 3 tot en met 17 november 2019 | tussen de 3e en de 17e november 2019',
    },
    times: {
      '17:20':
        "tien voor half zes 's middags | 17u20 | 's avonds om 5.20 uur | " +
        'twintig over vijf in de middag | 17:20u',
      refused: 'vanavond | binnen 5 uur',
    },
  },
});
