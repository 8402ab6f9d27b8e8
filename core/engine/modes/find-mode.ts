import { DEV_MODE } from '../dev-mode.js';
import { invalid, type Report } from '../report.js';
import type { Mode } from './mode.js';
import { singleMode } from './single-mode.js';

/** The mode of a name, among `single` and some others. It is `single` if the name is unset or, once reported, unknown. */
export function findMode(name: string | undefined, others: readonly Mode[], report: Report): Mode {
  const modes = [singleMode, ...others];
  const found = modes.find((mode) => mode.name === name);
  if (name && !found) report(invalid('mode', name, DEV_MODE && explain(name, modes)));
  return found ?? singleMode;
}

function explain(name: string, modes: readonly Mode[]): string {
  const isSpan = /^(range|(week|month|quarter|year)(-range)?)$/.test(name);
  if (!isSpan && name !== 'multiple') {
    return `mode "${name}" is not one of ${modes.map((mode) => mode.name).join(', ')}.`;
  }
  const feature = isSpan ? 'withRanges()' : 'withMultiple()';
  return `mode "${name}" needs ${feature} in this picker's provideDatepickerBase().`;
}
