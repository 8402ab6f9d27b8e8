/** Is told about a bad option, for which a fallback is then used. */
export type Report = (message: string, cause?: unknown) => void;

/** Builds an error whose message names the package, the cause and the fix. */
export const datepickerError = (message: string, cause?: unknown): Error =>
  new Error(`smk-datepicker: ${message}`, { cause });

/** Takes a bad option where there is no picker to go on with. */
export const fail: Report = (message, cause) => {
  throw datepickerError(message, cause);
};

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
  report(`${name} must be a whole number from ${min} to ${max}, not ${value}.`);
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
