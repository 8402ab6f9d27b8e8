import { booleanAttribute, numberAttribute } from '@angular/core';

// Input transforms. An unset input stays `undefined`, so that a default further out can apply.

export const optionalBoolean = (value: unknown) =>
  value === undefined ? value : booleanAttribute(value);
/** An attribute with no text, `true` and `false` are booleans. Other text is kept. */
export const optionalBooleanOrText = (value: unknown) =>
  typeof value === 'string' && !/^(|true|false)$/.test(value)
    ? value
    : optionalBoolean(value ?? undefined);
export const optionalNumber = (value: unknown) =>
  value == null ? undefined : numberAttribute(value);
/** An input that is bound to `undefined` becomes `null`, and so differs from one that is not bound. */
export const markBound = <T>(value: T) => value ?? null;
