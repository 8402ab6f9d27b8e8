import { describeWrittenText } from './written.fixture.js';

describeWrittenText('written text', {
  'fr-FR': {
    dates: {
      '2027-04-09':
        'le 9 avril 2027 | vendredi 9 avril 2027 à 15:04 | le vendredi 9 avril 2027 à 15h04 | ' +
        'le neuf avril deux mille vingt-sept | 9 avril 2027 à 15 heures | le 9/4/2027 | ' +
        "le 9 du mois d'avril 2027 | 9 April 2027 | 9 avril 2027 à midi | " +
        'le 9e jour d’avril 2027',
      '2026-03-01': 'le 1er mars | premier mars | 1ᵉʳ mars 2026 | 01-Mar-2026',
      '2026-09-04': '4 sept 2026 | quatre septembre',
      '2026-03-07': 'sept mars',
      '1991-03-21': 'vingt et un mars mille neuf cent quatre-vingt-onze',
      refused:
        "avant le 9 avril | après le 9 avril | jusqu'au 9 avril | le 9 | quatre sept 2026 | " +
        '9 avril prochain | de 13 | mars 15h | mar. 3 | 9 à 14 avril | mars de 26',
    },
    ranges: {
      '2027-04-09/2027-04-14':
        'du 9 au 14 avril 2027 | entre le 9 et le 14 avril 2027 | ' +
        'du 9 avril jusqu’au 14 avril 2027 inclus | 9-14 avril 2027 | ' +
        'du vendredi 9 au mercredi 14 avril 2027 | du 09/04 au 14/04/2027 | ' +
        'de 9 à 14 avril 2027',
      '2026-04-07/2026-04-09': 'mar. 7 – jeu. 9 avr. 2026',
      '2026-03-01/2026-03-05': 'du 1er au 5 mars',
      '2027-04-09/': 'à partir du 9 avril 2027 | depuis le 9 avril 2027 | dès le 9/4/2027',
      '/2027-04-14': "jusqu'au 14 avril 2027",
      refused: 'les 9 et 14 avril | avant le 14 avril',
    },
    times: {
      '21:00':
        '9 heures du soir | neuf heures du soir | vingt et une heures | à 21h | ' +
        '21 heures précises',
      '15:15': "trois heures et quart de l'après-midi | 15 heures 15 | quinze heures quinze",
      '07:45': 'huit heures moins le quart | sept heures trois quarts | 8h moins 15',
      '12:30': 'midi et demi | midi trente',
      '23:50': 'minuit moins dix',
      '08:05': 'huit heures cinq | 8h05 du matin',
      '12:00': 'midi | à midi',
      refused: 'avant 9h | après midi | dans 2 heures | de 9h à 10h | le soir',
    },
  },
});
