import { booleanAttribute, numberAttribute } from '@angular/core';

// Input transforms. An unset input stays `undefined`, so that a default further out can apply.

export const optionalBoolean = (value: unknown) =>
  value === undefined ? value : booleanAttribute(value);
export const optionalNumber = (value: unknown) =>
  value == null ? undefined : numberAttribute(value);
