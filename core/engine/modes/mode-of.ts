import { fail } from '../report.js';
import { findMode } from './find-mode.js';
import type { Mode } from './mode.js';
import { multipleMode } from './multiple-mode.js';
import { SPAN_MODES } from './span-mode.js';

/** Any mode, by its name. It brings the code of them all, so a picker asks its features instead. */
export const modeOf = (name: string | undefined): Mode =>
  findMode(name, [...SPAN_MODES, multipleMode], fail);
