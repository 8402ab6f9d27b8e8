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
