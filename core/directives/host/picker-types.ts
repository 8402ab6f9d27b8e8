import type { AnyDatepickerMode } from '../../engine/modes/mode.js';
import type { OpenRangeOption } from '../../engine/value/open-range.js';
import type { ValueAdapter } from '../../engine/value/value-adapter.js';

/**
 * Tells templates of an app-wide `valueAdapter`. Add a `value` member by declaration merging:
 * `declare module 'smk-datepicker' { interface DatepickerTypes { value: string } }`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled in by the app
export interface DatepickerTypes {}

/**
 * Angular's template checker infers `any` from an input that is not bound. The usual test for it,
 * `0 extends 1 & T`, fails here: TypeScript reduces `1 & M` to `never` from M's constraint.
 */
type IfUnbound<T, Fallback> = unknown extends T ? Fallback : [T] extends [never] ? Fallback : T;

/** A picker's mode: its `mode` input's, or else its own default's. */
export type ModeOf<M extends AnyDatepickerMode, Defaults> = Extract<
  IfUnbound<M, Defaults extends { mode: infer Mode } ? Mode : 'single'>,
  AnyDatepickerMode
>;

/** What the `openRange` input takes. The attribute with no text is `true`. */
export type OpenRangeInput = OpenRangeOption | '' | undefined;

/** A picker's `openRange`: its input's, or else its own default's. */
export type OpenOf<O, Defaults> =
  | Exclude<IfUnbound<O, undefined>, undefined>
  | (undefined extends IfUnbound<O, undefined> ? DefaultOpen<Defaults> : never);

type DefaultOpen<Defaults> = Defaults extends { openRange: infer Open } ? Open : false;

/** A picker's date type: its `valueAdapter` input's, its own default's, the app's, or `Date`. */
export type DateOf<A, Defaults> = IfUnbound<
  A,
  Defaults extends { valueAdapter: ValueAdapter<infer D> }
    ? D
    : // Naming a type parameter keeps the compiler from settling this when it builds the package.
      [Defaults, DatepickerTypes] extends [unknown, { value: infer D }]
      ? D
      : Date
>;
