import { carried } from './carried.js';
import { spelledNumbers } from './spelled-numbers.js';

const counting =
  'एक,दो,तीन,चार,पा[ँं]च,छह|छः|छ:|छे|छै,सात,आठ,नौ,दस,ग्यारह,बारह,तेरह,चौदह,प(ं|न्)द्रह,सोलह,स(त्र|तर)ह,अ(ट्)?ठारह,उन्नीस,बीस,इक्कीस,बा[ईइ]स,ते[ईइ]स,चौबीस,पच्चीस,छब्बीस,सत्ता[ईइ]स,अट्ठा[ईइ]स,उन(त्)?तीस,तीस,इक(त्)?तीस,35पैंतीस,40चालीस,45पैंतालीस,50पचास,55पचपन';
/** Hindi has a word of its own for each number, so no two words make one. */
const joiner = '(?!)';

/** The words of dates, ranges and times in Hindi. Model-written. */
export const hiWords = /* @__PURE__ */ carried('hi', {
  date: {
    fillers: 'को|दिनांक|दि.|तारीख|के दिन|(?<=\\d{4} )(ई|ईस्वी)|(सन्?|साल|वर्ष)(?= \\d{4})',
    links: 'की|में',
    ordinal: ' (व[ीाे][ंँ]?|ली|ला|री|रा|थी|था|ठी|ठा)',
    spellings: [
      ['फ़रवरी|फेब्रुअरी', 'february'],
      ['एप्रिल', 'april'],
      ['सितम्बर|सितंबर', 'september'],
      ['अक्टूबर|अक्तूबर|अक्टुबर', 'october'],
      ['नवम्बर|नवंबर', 'november'],
      ['दिसम्बर|दिसंबर', 'december'],
      ['बृहस्पतिवार|वीरवार|गुरूवार', 'thursday'],
      ['इतवार', 'sunday'],
    ],
    numbers: /* @__PURE__ */ spelledNumbers(
      {
        counting,
        inflected: 'पहल[ीा],दूसर[ीा],तीसर[ीा],चौथ[ीा],6छठ[ीा]',
        ending: 'व[ीाे][ंँ]?',
        joiner,
        centuries: ['उन्नीस सौ', 'दो हज़ार'],
      },
      'th',
    ),
  },
  range: {
    onwards: 'से( लेकर| शुरू| आगे)?',
    atLatest: 'तक',
    between: 'के (बीच|मध्य)( में)?',
    and: 'और|व|तथा',
  },
  time: {
    fillers: 'ठीक|लगभग|करीब|के (करीब|आस पास)|पर|को|में|के|हैं?',
    hour: 'बजे|बजा',
    minute: 'मिनट',
    second: 'सेकंड|सेकेंड',
    // "7 बजकर 56 मिनट 30 सेकंड" is then a time with three units.
    prepare: (text) => text.replace(/बज ?(कर|के)(?=.*सेक)/, 'बजे'),
    parts: {
      forenoon: 'ए.एम.',
      early: 'तड़के|भोर( में)?',
      morning: 'सुबह|सवेरे|प्रातः( काल)?|पूर्वाह्न',
      midday: 'दोपहर|दिन (के|में)',
      afternoon: 'दोपहर (के )?बाद|अपराह्न|पी.एम.',
      evening: 'शाम|सायं( काल)?',
      night: '(देर )?रात|रात्रि',
    },
    noon: 'मध्याह्न',
    midnight: 'आधी रात|मध्य रात्रि',
    phrases: [
      ['साढ़े {h}', 30],
      ['सवा {h}', 15],
      ['पौने {h}', -15],
      ['डेढ़( बजे)?', 90],
      ['(ढाई|अढ़ाई)( बजे)?', 150],
      ['सवा बजे', 75],
      ['पौन[ेा]? बजे', 45],
      ['{h} बज (कर|के) {+}'],
      ['{h} बजने में {-}( बाकी)?'],
    ],
    numbers: /* @__PURE__ */ spelledNumbers({ counting, joiner }),
  },
});
