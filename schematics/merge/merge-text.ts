import { distance } from './align';
import { contestBoundContent } from './bound-content';
import { inYourOrder } from './declaration-order';
import { keepWhole } from './keep-whole';
import { indentLike } from './layout';
import { markupUnits } from './markup-units';
import { print } from './print';
import { mergeUnits, type Region } from './regions';
import { followShorthands } from './shorthands';
import { sourceUnits } from './source-units';
import { indentedUnits, styleUnits } from './style-units';
import { isSame, type Lexer } from './unit';

/** A file as it was generated, as the user has it, and as it would be generated now. */
export interface Versions<T = string> {
  readonly original: T;
  readonly yours: T;
  readonly latest: T;
}

/** How many changes of each kind a merge has met. */
export interface Tally extends Readonly<Record<Exclude<Region['kind'], 'same'>, number>> {
  /** By how many units the user's text is nearer to the original than to the templates'. */
  readonly lag: number;
}

/** The tally of a text that nobody has changed. */
export const UNCHANGED: Tally = { kept: 0, applied: 0, shared: 0, conflict: 0, dropped: 0, lag: 0 };

/** A merged text. */
export interface Merged extends Tally {
  readonly text: string;
}

/** `css` stands for SCSS and Less too. */
export type Language = 'ts' | 'html' | 'css' | 'sass';

/** How each language is cut into units. */
export const LEXERS: Record<Language, Lexer> = {
  ts: sourceUnits,
  html: markupUnits,
  css: styleUnits,
  sass: indentedUnits,
};

/**
 * Markers alone are text in HTML, and get only a warning in CSS. So the last one ends in a stray
 * tag, which Angular and Prettier refuse, and in CSS also in a file that no build can find.
 */
const MARKER_ENDS: Record<Language, string> = {
  ts: '',
  html: ' (</conflict>',
  css: ' { at: url(./resolve-this-conflict) } (</conflict>',
  sass: ' (</conflict>',
};

/** The language of a file, by its extension. */
export function languageOf(path: string): Language {
  return (['ts', 'html', 'sass'] as const).find((name) => path.endsWith(`.${name}`)) ?? 'css';
}

/** Merges the templates' changes into the user's text, without taking layout for an edit. */
export function mergeText(language: Language, versions: Versions): Merged {
  const [original, yours, latest] = unitsOf(language, versions);
  if (isSame(original, latest)) {
    const kept = +!isSame(original, yours);
    return { ...UNCHANGED, text: versions.yours, kept };
  }
  const regions = keepWhole(keepInEffect(language, mergeUnits(original, yours, latest)));
  const count = (kind: Region['kind']) => regions.filter((region) => region.kind === kind).length;
  return {
    text: print(regions, MARKER_ENDS[language]).replace(/^\n/, ''),
    kept: count('kept'),
    applied: count('applied'),
    shared: count('shared'),
    conflict: count('conflict'),
    dropped: count('dropped'),
    lag: distance(yours, latest) - distance(yours, original),
  };
}

/** Whether the user's text differs from the original in more than layout. */
export function isEdited(language: Language, original: string, yours: string): boolean {
  return mergeText(language, { original, yours, latest: original }).kept > 0;
}

/** Changes that do not touch can still undo each other when the code runs. */
function keepInEffect(language: Language, regions: readonly Region[]): readonly Region[] {
  if (language === 'ts') return regions;
  return language === 'html' ? contestBoundContent(regions) : followShorthands(regions);
}

function unitsOf(language: Language, { original, yours, latest }: Versions) {
  // With a line break before it, the first line begins as any other does.
  const lex = (text: string) => LEXERS[language](`\n${indentLike(yours, text)}`);
  const units = [original, yours, latest].map(lex);
  const isStyle = language === 'css' || language === 'sass';
  return isStyle ? units.map((version) => inYourOrder(units[0], units[1], version)) : units;
}
