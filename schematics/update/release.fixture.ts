import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeRecord } from '../copy/record';
import { renderCopy } from '../copy/render';
import type { CopySettings } from '../copy/settings';
import type { Release } from '../installed-package';
import { isEdited, languageOf } from '../merge/merge-text';
import { changedFiles, folderWith, REPOSITORY, run, treeOf } from '../workspace.fixture';
import { updateTo } from './index';

/** A small picker template that does not change when the real one does. */
export const SMALL: Record<string, string> = {
  'datepicker.ts': `import { Component } from '@angular/core';

@Component({
  selector: 'app-datepicker',
  templateUrl: './datepicker.html',
  styleUrls: ['./datepicker-days.css', './datepicker.css'],
})
export class Datepicker {
  label = 'Date';

  months = 1;
}
`,
  'datepicker-part.ts': `import { Component } from '@angular/core';

@Component({
  selector: 'app-datepicker-part',
  templateUrl: './datepicker-part.html',
})
export class DatepickerPart {
  weeks = 6;
  showsHeading = true;
}
`,
  'datepicker-part.html': '<table></table>\n',
  'datepicker.spec.ts': `import { Datepicker } from './datepicker';\n\nit('is', () => {\n  expect(Datepicker).toBeDefined();\n});\n`,
  'datepicker.html': '<label>Date</label>\n<input />\n<button>Open</button>\n<p>Error</p>\n',
  'datepicker.css': 'label {\n  color: black;\n}\n\ninput {\n  width: 10em;\n}\n',
  'datepicker-days.css': 'td {\n  padding: 0;\n  margin: 0;\n  border: 0;\n}\n',
};

/** The small template with some files replaced, added or (by `undefined`) removed. */
export function releaseOf(
  version: string,
  changes: Record<string, string | undefined> = {},
): Release {
  const files = Object.entries({ ...SMALL, ...changes }).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  return { version, templates: () => new Map(files) };
}

/** A workspace with a copy of the small template, at version 1.0.0, in `src/<name>` for each name. */
export function workspaceWith(...names: string[]): UnitTestTree {
  const tree = treeOf({});
  for (const name of names) {
    const options: CopySettings = {
      template: 'picker',
      name,
      selector: `my-${name}`,
      style: 'css',
    };
    const originals = renderCopy(releaseOf('1.0.0'), options);
    for (const [file, text] of originals) tree.create(`src/${name}/${file}`, text);
    writeRecord(tree, {
      path: `.smk-datepicker/${name}.record`,
      version: '1.0.0',
      directory: `src/${name}`,
      options,
      originals,
      earlier: [],
    });
  }
  return tree;
}

/** The folder of the frozen releases. */
export const RELEASES = join(REPOSITORY, 'test/released');

/** A workspace with all that a release generated. */
export function releasedWorkspace(version: string): UnitTestTree {
  const folder = join(RELEASES, version);
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = paths.filter((path) => /\.(ts|html|css|record)$/.test(path));
  return treeOf(Object.fromEntries(files.map((path) => [path, readFileSync(join(folder, path))])));
}

/** The paths of the copy `due`. */
export const [TS, HTML, CSS, DAYS, SPEC, PART] = [
  '.ts',
  '.html',
  '.css',
  '-days.css',
  '.spec.ts',
  '-part.ts',
].map((end) => `src/due/due${end}`);
export const RECORD = '.smk-datepicker/due.record';

/** A change to one of the small template's files. */
export const changed = (name: string, from: string | RegExp, to: string) => ({
  [name]: SMALL[name].replace(from, to),
});

/** Rewrites a file, and throws if that changes nothing. */
export function edit(tree: UnitTestTree, path: string, from: string | RegExp, to: string): void {
  const text = tree.readText(path);
  if (text.replace(from, to) === text) throw new Error(`${path} has no ${from}.`);
  tree.overwrite(path, text.replace(from, to));
}

/** The sources that differ in more than layout. */
export function differences(a: UnitTestTree, b: UnitTestTree): string[] {
  const differs = (path: string) =>
    !a.exists(path) ||
    !b.exists(path) ||
    isEdited(languageOf(path), a.readText(path), b.readText(path));
  return changedFiles(a, b).filter((path) => path.startsWith('src') && differs(path));
}

const root = folderWith({});

/** Runs `update` to a release 1.1.0 with these changes. */
export const update = (
  tree: UnitTestTree,
  changes: Record<string, string | undefined>,
  options = {},
) => run(updateTo(releaseOf('1.1.0', changes), options, root), {}, tree);
