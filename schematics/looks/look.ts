import type { Draft } from '../copy/draft';

/**
 * The attributes to give an element, by what its start tag has: its name, an attribute such as
 * `smkAction` or `smkAction=apply`, or a `.class`, several of them parted by spaces. The first entry
 * that fits counts. A `class` replaces the element's own.
 */
export type Attributes = Readonly<Record<string, string>>;

/** Changes one file. `isAttached` is set for a toggle and a popup that have no field. */
type Change = (files: Draft, file: string, isAttached: boolean) => void;

/** How a design system changes the plain templates, beside its files in `templates/*-<look>`. */
export interface Look {
  /** The library, and the oldest version that has what the look uses. */
  readonly library: { readonly title: string; readonly name: string; readonly least: string };
  /** The templates that have files of this look. */
  readonly overlays: readonly string[];
  /** By the name of the markup's file. */
  readonly attributes: Readonly<Record<string, Attributes>>;
  /** Changes to single lines and rules, by the name of the file that they need. */
  readonly edits: Readonly<Record<string, Change>>;
}
