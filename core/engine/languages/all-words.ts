import { arWords } from './ar.js';
import { deWords } from './de.js';
import { esWords } from './es.js';
import { frWords } from './fr.js';
import { hiWords } from './hi.js';
import { itWords } from './it.js';
import { jaWords } from './ja.js';
import { koWords } from './ko.js';
import { nlWords } from './nl.js';
import { plWords } from './pl.js';
import { ptWords } from './pt.js';
import { ruWords } from './ru.js';
import { svWords } from './sv.js';
import { trWords } from './tr.js';
import { zhWords } from './zh.js';

/** The words of every language, as messages carry them. No picker imports this. */
export const allWords: object = /* @__PURE__ */ Object.assign(
  {},
  arWords,
  deWords,
  esWords,
  frWords,
  hiWords,
  itWords,
  jaWords,
  koWords,
  nlWords,
  plWords,
  ptWords,
  ruWords,
  svWords,
  trWords,
  zhWords,
);
