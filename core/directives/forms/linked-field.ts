import type { FieldMachine } from '../../state/field/field-machine.js';

/** What a link to a form needs of its field. */
export type LinkedField = Pick<
  FieldMachine,
  'problem' | 'problemOf' | 'isEmpty' | 'write' | 'reset'
> & { readonly status: { required(): boolean } };
