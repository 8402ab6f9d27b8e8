import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { writeRecord } from '../copy/record';
import { renderCopy } from '../copy/render';
import type { CopySettings } from '../copy/settings';
import type { Release } from '../installed-package';
import { treeOf } from '../workspace.fixture';

/** A small picker template that does not change when the real one does. */
export const SMALL: Record<string, string> = {
  'datepicker.ts': `import { Component } from '@angular/core';

@Component({
  selector: 'app-datepicker',
  templateUrl: './datepicker.html',
  styleUrl: './datepicker.css',
})
export class Datepicker {
  label = 'Date';

  months = 1;
}
`,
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
    });
  }
  return tree;
}
