import { type ContextOptions, createContext } from '../date-context.js';
import { type DatepickerMode, knownMode } from '../modes/mode.js';
import { daysOf, readValue } from '../value/value.js';
import { type DateProblem, shapeProblem } from './problem.js';
import { type RuleOptions, Rules } from './rules.js';

/** The picker's inputs that bear on whether a value is valid. */
export interface CheckOptions<D = Date> extends ContextOptions, RuleOptions<D> {
  mode?: DatepickerMode;
}

/**
 * Checks a value by the rules that a picker with these options applies, on a server for example.
 * Gives `null` for a valid or empty value, and throws for a bad option.
 */
export function checkValue<D = Date>(
  value: unknown,
  options: CheckOptions<D> = {},
): DateProblem | null {
  const context = createContext(options);
  const mode = knownMode(options.mode);
  const rules = new Rules(mode, options, context);
  const points = readValue(value, mode, context);
  return points ? rules.check(daysOf(points)) : shapeProblem(value, mode, context);
}
