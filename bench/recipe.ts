/** How to build one app. */
export interface Recipe {
  readonly id: string;
  /** Its file is `app/<entry>.ts`. The id by default. */
  readonly entry?: string;
  /** The stylesheet that the whole page loads, as `@import` names it. */
  readonly theme?: string;
  /** For an app of ours: the arguments of the `ng g smk-datepicker:picker` that it needs. */
  readonly picker?: readonly string[];
  /** spartan has a workspace of its own, since Tailwind there would process everyone's styles. */
  readonly inSpartan?: boolean;
}
