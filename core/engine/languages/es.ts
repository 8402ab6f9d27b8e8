import { carried } from './carried.js';
import { spelledNumbers } from './spelled-numbers.js';

const counting =
  'un[oa]?,dos,tres,cuatro,cinco,seis,siete,ocho,nueve,diez,once,doce,trece,catorce,quince,dieciséis,diecisiete,dieciocho,diecinueve,veinte|veinti,30treinta,40cuarenta,50cincuenta,60sesenta,70setenta,80ochenta,90noventa';
const joiner = ' (y )?';

/** The words of dates, ranges and times in Spanish. Model-written. */
export const esWords = /* @__PURE__ */ carried('es', {
  date: {
    fillers: 'el|en|(los )?días?|^a(?= \\d)|(con )?fecha|año(?= \\d{4})',
    links: 'del( mes de)?',
    ordinal: '.(o|e?ro|er|do|to|mo|vo|no)',
    spellings: [['setiembre|set', 'september']],
    numbers: /* @__PURE__ */ spelledNumbers(
      {
        counting,
        inflected: 'primero?,segundo,tercero?,cuarto,quinto,sexto,séptimo,octavo,noveno,décimo',
        joiner,
        centuries: ['mil novecientos', 'dos mil'],
      },
      'th',
    ),
  },
  range: {
    from: 'a partir del?|desde|del?',
    onwards: 'en adelante',
    to: 'al?',
    until: 'hasta',
    between: 'entre',
    and: 'y',
    inclusive: '(ambos )?(inclusive|incluidos?)',
  },
  time: {
    at: '(a )?las?',
    fillers:
      '(al?|el|sobre|hacia|alrededor de|a eso de|cerca de|son|es)(?!$)|aproximadamente|en punto',
    hour: 'horas?|hrs?|hs|h',
    minute: 'minutos?|min',
    second: 'segundos?|seg',
    parts: {
      early: '(de|en|por) (la )?madrugada',
      morning: '(de|en|por|a) la mañana|de mañana',
      midday: 'del medio día',
      afternoon: '(de|en|por|a) la tarde',
      night: '(de|en|por|a) (la )?noche',
    },
    noon: 'medio día',
    midnight: '(de la )?media noche',
    fractions: [
      ['(1 )?cuarto', 15],
      ['media', 30],
      ['3 cuartos', 45],
    ],
    phrases: [
      ['{+} (pasad[ao]s|después de) (las? )?{h}'],
      ['{-} antes de (las? )?{h}'],
      ['{h} (y|con) {+}'],
      ['{h} menos {-}'],
      ['{-} para (las? |el )?{h}'],
    ],
    numbers: /* @__PURE__ */ spelledNumbers({ counting: `0cero,${counting}`, joiner }),
  },
});
