import type { Points } from '../../engine/modes/mode.js';
import type { Refusal } from '../../engine/rules/refusal.js';

/** Text that the user typed, and that stays in the field exactly as it is. */
export interface Draft {
  /** `editing` until the user presses Enter or leaves. `rejected` if the text was no value then. */
  readonly status: 'editing' | 'rejected';
  /** The text of the one field, or of the start and end fields. */
  readonly texts: readonly string[];
  /** The value from before the typing began. A new date takes over its time and its offset. */
  readonly base: Points;
  /** Whether this text has been committed as the value. */
  readonly committed?: boolean;
  /** A plugin's veto, which is kept because asking again would count as another pick. */
  readonly veto?: Refusal | null;
}
