import { carried } from './carried.js';
import { spelledNumbers } from './spelled-numbers.js';

const counting =
  'een,twee,drie,vier,vijf,zes,zeven,acht,negen,tien,elf,twaalf,dertien,veertien,vijftien,zestien,zeventien,achttien,negentien,twintig,30dertig,40veertig,50vijftig,60zestig,70zeventig,80tachtig,90negentig';
const joiner = ' en ';
const inDigits = /* @__PURE__ */ spelledNumbers({
  counting: `0nul,${counting}`,
  joiner,
  unitFirst: true,
});

/** The words of dates, ranges and times in Dutch. Model-written. */
export const nlWords = /* @__PURE__ */ carried('nl', {
  date: {
    fillers: 'op|de|d.d.|(in )?(het )?jaar(?= \\d{4})|(?<=th )dag',
    links: 'van|in',
    ordinal: ' (ste|e)|de',
    numbers: /* @__PURE__ */ spelledNumbers(
      {
        counting,
        inflected: 'eerste,3derde',
        ending: 'ste|de',
        joiner,
        unitFirst: true,
        centuries: ['negentien honderd( en)?', 'twee duizend( en)?'],
      },
      'th',
    ),
  },
  range: {
    from: 'vanaf|van|sinds|met ingang van|m.i.v.|per',
    until: 'tot en met|t/m|t.e.m.|tm|tot( aan)?',
    between: 'tussen',
    and: 'en',
    inclusive: 'inclusief',
  },
  time: {
    at: 'om',
    fillers: 'rond|omstreeks|ongeveer|circa|precies|stipt',
    hour: 'uur|u',
    minute: 'minuten|minuut|min',
    second: 'seconden?|sec',
    parts: {
      morning: "['’]?s (ochtends|morgens)|in de (vroege )?(ochtend|morgen|voormiddag)|v.m.",
      afternoon: "['’]?s (na)?middags|in de (na)?middag|n.m.",
      midday: 'tussen de middag|middag',
      evening: "['’]?s avonds|in de (voor)?avond",
      night: "['’]?s nachts|in de nacht",
    },
    noon: 'het middaguur',
    midnight: 'middernacht',
    fractions: [['(1 )?kwart(ier)?', 15]],
    phrases: [
      ['{+} (over|na) {h}'],
      ['{-} voor {h}'],
      ['half {h}', -30],
      ['{+} (over|na) half {h}', -30],
      ['{-} voor half {h}', -30],
      ['{h} uur (en )?{+}'],
    ],
    numbers: (text) => inDigits(text.replace(/\bhalf(?=[a-z])/, 'half ')),
  },
});
