import { carried } from './carried.js';
import { spelledNumbers } from './spelled-numbers.js';

const counting =
  'une?,deux,trois,quatre,cinq,six,sept,huit,neuf,dix,onze,douze,treize,quatorze,quinze,seize,dix sept,dix huit,dix neuf,vingt,30trente,40quarante,50cinquante,60soixante,70soixante dix|septante,80quatre vingts?|huitante,90quatre vingt dix|nonante,quatre vingt onze,quatre vingt douze,quatre vingt treize,quatre vingt quatorze,quatre vingt quinze,quatre vingt seize';
const joiner = ' (et )?';

/** The words of dates, ranges and times in French. Model-written. */
export const frWords = /* @__PURE__ */ carried('fr', {
  date: {
    fillers: 'le|en date du|en(?= \\d{4})|(de )?l (an|année)(?= \\d{4})|ce|(?<=th )jour',
    links: "du mois d(e|(?='))|de|d(?=['’])",
    ordinal: 'i?er|i?ère|re|i?ème|e',
    numbers: /* @__PURE__ */ spelledNumbers(
      {
        counting,
        inflected: 'premier',
        joiner,
        centuries: ['(mille|mil) neuf cents?|dix neuf cents?', 'deux mille'],
      },
      'th',
    ),
  },
  range: {
    from: "à (partir|compter|dater) d[eu]|depuis|dès|du|de|d(?=['’])",
    to: 'au|à',
    until: 'jusqu (au|à|en)',
    between: 'entre',
    and: 'et',
    inclusive: 'inclus(ivement)?|compris',
  },
  time: {
    at: 'à',
    fillers: 'vers|environ|aux alentours de|pile|précises?|exactement',
    hour: 'heures?|hrs?|h',
    minute: 'minutes?|min|mn',
    second: 'secondes?|sec',
    parts: {
      morning: '(du |le |au )?matin|du mat|(dans la|en|de la) matinée',
      afternoon: '((de |dans )?l |en )?(après midi|aprem)',
      evening: '(du |le |au )?soir|(dans la|en|de la) soirée',
      night: '((de|dans) )?(la )?nuit',
    },
    noon: 'midi',
    midnight: 'minuit',
    fractions: [
      ['(le |1 )?quart', 15],
      ['demie?', 30],
      ['3 quarts?', 45],
    ],
    phrases: [
      ['{h} et {+}'],
      ['{h} moins {-}'],
      ['{h} heures? {+}'],
      ['{h} {+}(?<=quarts?|demie?)'],
    ],
    numbers: /* @__PURE__ */ spelledNumbers({ counting: `0zéro,${counting}`, joiner }),
  },
});
