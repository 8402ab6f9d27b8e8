import { SchematicsException } from '@angular-devkit/schematics';
import { type Feature, FEATURES } from '../copy/settings';

const WORDS: readonly string[] = [...FEATURES, 'none', 'all'];
/** A word that shares this many first letters with a feature is taken for a misspelling of it. */
const TELLING_LETTERS = 3;

/** What the CLI has made of a command's name and its `--features`. */
export interface FeaturesOption {
  readonly name?: string;
  readonly features?: readonly string[];
}

/**
 * Reads `--features`. The CLI gives it all the words up to the next option, so a name that follows
 * it arrives as its last entry.
 * @param defaultName What `name` is if the command has none before the option.
 */
export function readFeaturesOption(
  { name, features: entries = [] }: FeaturesOption,
  defaultName?: string,
): { name: string | undefined; features: Feature[] | undefined } {
  const last = entries.at(-1);
  if (last === undefined) return { name, features: undefined };
  const endsInName =
    name === defaultName && entries.length > 1 && !entries.at(-2)?.endsWith(',') && isName(last);
  return endsInName
    ? { name: last, features: featuresIn(entries.slice(0, -1)) }
    : { name, features: featuresIn(entries) };
}

/** The feature that a word is, or is a misspelling of. */
const featureLike = (word: string): Feature | undefined =>
  FEATURES.find((it) => /^[a-z]+$/.test(word) && word.startsWith(it.slice(0, TELLING_LETTERS)));

const isName = (entry: string): boolean =>
  !featureLike(entry) && !WORDS.includes(entry) && !entry.includes(',');

function featuresIn(entries: readonly string[]): Feature[] {
  const words = [...new Set(entries.join().match(/[^\s,]+/g) ?? [''])];
  const unknown = words.find((word) => !WORDS.includes(word));
  if (unknown !== undefined) {
    const meant = featureLike(unknown);
    const hint = meant ? `Did you mean "${meant}"?` : "Write the picker's name before --features.";
    throw new SchematicsException(
      `"${unknown}" is not a feature. --features takes none, all, or some of ${FEATURES.join(', ')}. ${hint}`,
    );
  }
  const whole = words.find((word) => word === 'none' || word === 'all');
  if (whole && words.length > 1) {
    throw new SchematicsException(`--features=${whole} does not go with other features.`);
  }
  return FEATURES.filter((feature) => whole === 'all' || words.includes(feature));
}
