import type { Tree } from '@angular-devkit/schematics';
import { filesUnder } from '../source/files-under';
import { ERROR_NAME } from './errors/mentions';
import type { Note, Section } from './note';
import type { Scope } from './scope';
import { isSpec } from './sources/workspace-sources';

const HARNESS =
  /\bMat(Datepicker(Input|Toggle)|DateRangeInput|(Start|End)Date|Calendar(Cell)?|Timepicker(Input|Toggle)?)Harness\b/;
const SELECTOR =
  /(?<![\w</-])\.?mat-(mdc-)?(datepicker|date-range|calendar|timepicker)[\w-]*|--mat-(date|time)picker-[\w-]+|\.(date|time)picker-(overrides|theme|color)/;

/** What is aimed at Material's pickers, outside the markup. Each file is listed once, at its first place. */
export function findLeftovers(tree: Tree, scope: Scope) {
  const files = filesUnder(
    tree.getDir(scope.project.root),
    /\.(ts|css|scss|sass|less|json)$/,
  ).filter((it) => scope.owns(it));
  const search = (
    paths: string[],
    pattern: RegExp,
    section: Section,
    reason: (found: string) => string,
  ) =>
    paths.flatMap((path): Note[] => {
      const match = pattern.exec(String(tree.read(path)).replace(/^\uFEFF/, ''));
      return match ? [{ path, offset: match.index, reason: reason(match[0]), section }] : [];
    });

  const specs = files.filter(isSpec);
  const data = files.filter((it) => it.endsWith('.json'));
  const styled = files.filter((it) => !isSpec(it) && !it.endsWith('.json'));
  return {
    specs: search(
      specs,
      new RegExp(`${HARNESS.source}|${SELECTOR.source}`),
      'specs-and-styles',
      (it) => `It uses ${it}.`,
    ),
    styles: search(styled, SELECTOR, 'specs-and-styles', (it) => `It is aimed at ${it}.`),
    /** Translations that are found by an error's name. */
    errorKeys: search(
      data,
      ERROR_NAME,
      'errors',
      (it) => `It has the key ${it}, which converted pickers do not give.`,
    ),
  };
}
