import { DEV_MODE } from '../dev-mode.js';
import { invalid, missingFeature, type Report } from '../report.js';
import type { Mode } from './mode.js';
import { singleMode } from './single-mode.js';

const SPAN_NAME = /^(range|(week|month|quarter|year)(-range)?)$/;

/** The mode of a name, among `single` and some others. It is `single` if the name is unset or, once reported, unknown. */
export function findMode(name: string | undefined, others: readonly Mode[], report: Report): Mode {
  const modes = [singleMode, ...others];
  const found = modes.find((mode) => mode.name === name);
  if (name && !found) report(explain(name, modes));
  return found ?? singleMode;
}

function explain(name: string, modes: readonly Mode[]): string {
  if (name === 'multiple') return missingFeature(`mode "${name}"`, 'withMultiple()');
  if (SPAN_NAME.test(name)) return missingFeature(`mode "${name}"`, 'withRanges()');
  return invalid(
    'mode',
    name,
    DEV_MODE && `mode "${name}" is not one of ${modes.map((mode) => mode.name).join(', ')}.`,
  );
}
