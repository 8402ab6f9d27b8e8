/** The headings of docs/migrating.md that the report points to. */
export type Section =
  | 'month-pickers'
  | 'custom-headers'
  | 'pickers-in-code'
  | 'other-pickers-that-stay'
  | 'ranges'
  | 'small-differences'
  | 'errors'
  | 'providers'
  | 'specs-and-styles';

/** Something that the report says about a place in a file. */
export interface Note {
  readonly path: string;
  readonly offset: number;
  readonly reason: string;
  readonly section: Section;
}

/** Thrown where a picker cannot be converted with the same behaviour. It then stays as it is. */
export class Obstacle extends Error {
  constructor(
    reason: string,
    readonly section: Section = 'other-pickers-that-stay',
  ) {
    super(reason);
  }
}
