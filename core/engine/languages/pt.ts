import { carried } from './carried.js';
import { spelledNumbers } from './spelled-numbers.js';

const counting =
  'uma?,dois|duas,três,quatro,cinco,seis,sete,oito,nove,dez,onze,doze,treze,(c|qu)atorze,quinze,dez[ea]sseis,dez[ea]ssete,dezoito,dez[ea]nove,vinte,30trinta,40quarenta,50cinquenta,60sessenta,70setenta,80oitenta,90noventa';
const joiner = ' e ';
const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday'];

/** The words of dates, ranges and times in Portuguese. Model-written. */
export const ptWords = /* @__PURE__ */ carried('pt', {
  date: {
    fillers: 'em|n[oa]|o|(os )?dias?|^a(?= \\d)|aos(?= \\d)|ano(?= (de )?\\d{4})',
    links: 'do( mês de)?',
    ordinal: '.(o|ro)',
    // The weekdays are numbered: "2ª" is Monday, and never the second of the month.
    prepare: (text) =>
      text.replace(/\b([2-6])\.?a\b([ -]feira)?/g, (_, number: string) => WEEKDAYS[+number - 2]),
    numbers: /* @__PURE__ */ spelledNumbers(
      {
        counting,
        inflected: 'primeiro',
        joiner,
        centuries: ['mil (e )?novecentos( e)?', 'dois mil( e)?'],
      },
      'th',
    ),
  },
  range: {
    from: 'a (partir|contar) d[eoa]|desde|d[eoa]s?',
    onwards: 'em diante',
    to: 'ao?|às',
    until: 'até( ao?)?',
    between: 'entre',
    and: 'e',
    inclusive: 'inclusive',
  },
  time: {
    at: 'às|pelas',
    fillers:
      '(ao?|o|por volta d[aoe]s?|cerca d[aoe]s?|são|umas(?= \\d))(?!$)|aproximadamente|em ponto',
    hour: 'horas?|hrs?|hs|h',
    minute: 'minutos?|min',
    second: 'segundos?|seg',
    parts: {
      early: '(d[ae]|na|pela) madrugada',
      morning: '(d[ae]|na|pela) manhã',
      afternoon: '(d[ae]|à|na|pela) tarde',
      night: '(d[ae]|à|na|pela) noite',
    },
    noon: '(do )?meio dia',
    midnight: '(da )?meia noite',
    fractions: [
      ['(1 )?quarto', 15],
      ['mei[ao]', 30],
      ['3 quartos', 45],
    ],
    phrases: [
      ['{+} (depois d[ao]s?|após as?) {h}'],
      ['{-} antes d[ao]s? {h}'],
      ['{h} e {+}'],
      ['{h} menos {-}'],
      ['{-} (para|pras?|pro) (as? |o )?{h}'],
    ],
    numbers: /* @__PURE__ */ spelledNumbers({ counting: `0zero,${counting}`, joiner }),
  },
});
