import { SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { fromIndentedSass, toIndentedSass } from '../copy/indented-sass';
import { mergeSheets } from '../merge/merge-sheets';
import { mergeSource } from '../merge/merge-source';
import { isEdited, mergeText, type Tally, UNCHANGED, type Versions } from '../merge/merge-text';
import {
  declares,
  missedDeclarations,
  withoutDeclarations,
  withoutIdleImports,
} from './needed-declarations';
import { bareSource, type Part, type Resource } from './part';
import { type NewResource, withResources } from './write-resources';

/** What becomes of one file. */
export interface FileChange {
  readonly path: string;
  /** Its path until now. A new file has none. */
  readonly from?: string;
  /** A file that is removed has none. */
  readonly text?: string;
  /** One for the file, and one for each inline text in it. */
  readonly tallies: readonly Tally[];
  /** What the user had deleted, and is back because new lines use it. */
  readonly restored?: readonly string[];
}

type MergedResource = NewResource & Tally;

/** Merges a source file, and its markup and styles in the places where the user has them. */
export function mergePart(parts: Versions<Part>, path: string): FileChange[] {
  const { yours } = parts;
  const markup = mergeMarkup(parts);
  const sheets = mergeStyles(parts);
  const staying = sheets.filter(({ old, text }) => text.trim() || text === old?.text);

  const original = bareSource(parts.original);
  const source = mergeDeclarations(parts, withResources(yours, markup, staying), markup?.text);
  const resources = markup ? [markup, ...sheets] : sheets;
  const kept = +isEdited('ts', original, bareSource(yours));
  const tallies = [{ ...source, kept }, ...resources.filter((resource) => !resource.path)];
  return [
    { path, from: yours.path, text: source.text, tallies, restored: source.restored },
    ...resources.flatMap((resource): FileChange | [] => {
      const { path, old, text } = resource;
      const stays = resource === markup || staying.includes(resource);
      if (!path || !(stays || old)) return [];
      return { path, from: old?.path, text: stays ? text : undefined, tallies: [resource] };
    }),
  ];
}

/** Merges the source, and keeps a declaration that one side removed if the other's lines use it. */
function mergeDeclarations(parts: Versions<Part>, yours: string, markup = '') {
  const [original, mine, latest] = [parts.original, parts.yours, parts.latest].map((part) => ({
    source: bareSource(part),
    markup: part.markup?.text ?? '',
  }));
  const wanted = withoutIdleImports({ original, yours: mine, latest }, markup);
  const merge = (missed: string[]) =>
    mergeSource({
      original: withoutDeclarations(original.source, missed),
      yours,
      latest: wanted,
    });

  // What is kept may use another, so this goes on until nothing is missed.
  let missed: string[] = [];
  for (;;) {
    const merged = merge(missed);
    const more = missedDeclarations(
      { original, yours: mine, latest },
      { source: merged.text, markup },
    ).filter((name) => !missed.includes(name));
    if (!more.length) {
      return { ...merged, restored: missed.filter((name) => !declares(mine.source, name)) };
    }
    missed = [...missed, ...more];
  }
}

function mergeMarkup({ original, yours, latest }: Versions<Part>): MergedResource | undefined {
  const [before, old, now] = [original.markup, yours.markup, latest.markup];
  if (!old || !now) {
    if (before?.text === now?.text) return undefined;
    throw new SchematicsException(
      `The markup of ${yours.path} has changed in the templates, and yours cannot be found. Give that component a templateUrl of a file, or a template with no \${…} in it.`,
    );
  }
  const merged = mergeText('html', {
    original: before?.text ?? '',
    yours: old.text,
    latest: now.text,
  });
  return { ...merged, old, path: old.path && old.path === before?.path ? now.path : old.path };
}

function mergeStyles({ original, yours, latest }: Versions<Part>): MergedResource[] {
  const asItIs = (old: Resource) => ({ old, ...old, ...UNCHANGED });
  const contentOf = ({ sheets }: Part) => JSON.stringify(sheets.map((it) => [it.name, it.text]));
  if (contentOf(original) === contentOf(latest)) return yours.sheets.map(asItIs);

  // New stylesheets take after this one: in their language, and in being files or inline.
  const model =
    yours.sheets.find(({ name }) => original.sheets.some((it) => it.name === name)) ??
    yours.sheets[0] ??
    latest.sheets[0];
  const isIndented = (sheet?: Resource) => !!sheet?.path?.endsWith('.sass');
  const convert = isIndented(model) ? toIndentedSass : fromIndentedSass;
  const likeModel = ({ sheets }: Part) =>
    sheets.map((it) =>
      isIndented(it) === isIndented(model) ? it : { ...it, text: convert(it.text) },
    );
  const mine = yours.sheets.filter((sheet) => isIndented(sheet) === isIndented(model));

  const merged = mergeSheets(isIndented(model) ? 'sass' : 'css', {
    original: likeModel(original),
    yours: mine,
    latest: likeModel(latest),
  }).map(({ sheet, ...result }, index) => {
    const old = mine.find((it) => it === sheet);
    if (old || !model.path) return { ...result, old, path: old?.path };
    const { dir, name, ext } = posix.parse(model.path);
    return { ...result, path: posix.join(dir, (sheet.name ?? `${name}-${index + 1}`) + ext) };
  });
  return [...merged, ...yours.sheets.filter((sheet) => !mine.includes(sheet)).map(asItIs)];
}
