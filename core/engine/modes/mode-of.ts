import { DEV_MODE } from '../dev-mode.js';
import { fail, invalid } from '../report.js';
import type { Mode } from './mode.js';
import { multipleMode } from './multiple-mode.js';
import { singleMode } from './single-mode.js';
import { spanMode } from './span-mode.js';

const MODES: readonly Mode[] = /* @__PURE__ */ (() => [
  singleMode,
  spanMode('range', 'day', 'range'),
  multipleMode,
  spanMode('week', 'week', 'week'),
  spanMode('month', 'month', 'month'),
  spanMode('quarter', 'quarter', 'quarter'),
  spanMode('year', 'year', 'year'),
  spanMode('week-range', 'week', 'range'),
  spanMode('month-range', 'month', 'month-range'),
  spanMode('quarter-range', 'quarter', 'range'),
  spanMode('year-range', 'year', 'range'),
])();

/** The mode of a name. It is `single` if the name is unset or, once reported, unknown. */
export function modeOf(name: string | undefined, report = fail): Mode {
  const found = MODES.find((mode) => mode.name === name);
  if (name && !found) {
    report(
      invalid(
        'mode',
        name,
        DEV_MODE && `mode "${name}" is not one of ${MODES.map((mode) => mode.name).join(', ')}.`,
      ),
    );
  }
  return found ?? singleMode;
}
