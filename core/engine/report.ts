import { DEV_MODE } from './dev-mode.js';

/** Is told about a bad option, for which a fallback is then used. */
export type Report = (message: string, cause?: unknown) => void;

/** Builds an error whose message names the package, the cause and the fix. */
export const datepickerError = (message: string, cause?: unknown): Error =>
  new Error(`smk-datepicker: ${message}`, { cause });

/** Takes a bad option where there is no picker to go on with. */
export const fail: Report = (message, cause) => {
  throw datepickerError(message, cause);
};

/** Why a developer's value is wrong. A production build has no explanation, and only names it. */
export const invalid = (name: string, value: unknown, explanation: string | false): string =>
  explanation || `invalid ${name}: ${show(value)}`;

/** Why a picker ignores an option. It is the short code too. */
export const missingFeature = (option: string, feature: string): string =>
  `${option} needs ${feature}${DEV_MODE ? " in this picker's provideDatepickerBase(). `ng g smk-datepicker:update <name> --features=…` adds it." : ''}`;

/** The error for what an app's function returned, with an explanation as for `invalid()`. */
export const wrongAnswer = (answer: unknown, explanation: string | false): Error =>
  Error(invalid('answer', answer, explanation));

/** A numeric option, or `undefined` if it is unset or, once reported, out of range. */
export function wholeNumber(
  name: string,
  value: number | null | undefined,
  min: number,
  max: number,
  report: Report,
): number | undefined {
  if (value == null) return undefined;
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  report(
    invalid(
      name,
      value,
      DEV_MODE && `${name} must be a whole number from ${min} to ${max}, not ${value}.`,
    ),
  );
  return undefined;
}

/** A short sample of a bad value, for an error message. */
export function show(value: unknown): string {
  try {
    return (value instanceof Date ? String(value) : JSON.stringify(value)).slice(0, 80);
  } catch {
    return typeof value;
  }
}
