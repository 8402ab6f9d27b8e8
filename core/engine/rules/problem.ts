/** The keys under which a picker's errors appear in a form. */
export type DateErrorKey =
  'smkParse' | 'smkMin' | 'smkMax' | 'smkUnavailable' | 'smkRange' | 'smkPlugin';

/** Why a date or a value is refused. */
export interface DateProblem {
  readonly error: DateErrorKey;
  /** A finished sentence for the user, in the picker's language. */
  readonly message: string;
}
