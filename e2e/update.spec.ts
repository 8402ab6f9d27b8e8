import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { visit } from './support/browser';
import { git } from './support/git';
import { pickDays } from './support/pick-days';
import { scratchFolder } from './support/scratch';
import { pack } from './support/tarball';
import { failureOf, Workspace } from './support/workspace';

const COPY = 'src/app/due-date/due-date';

const APP = `
import { Component } from '@angular/core';
import { DueDate } from './due-date/due-date';

@Component({
  selector: 'app-root',
  imports: [DueDate],
  template: '<app-due-date label="Due" startAt="2031-03-01" />',
})
export class App {}
`;

/** Packs the installed package again as release 99, with one more element and its style. */
function packNextRelease(workspace: Workspace): Promise<string> {
  const folder = scratchFolder();
  cpSync(workspace.path('node_modules/smk-datepicker'), folder, { recursive: true });

  for (const file of ['package.json', 'dist/schematics/migrations/collection.json']) {
    const json = JSON.parse(readFileSync(join(folder, file), 'utf8'), (key, value) =>
      key === 'version' ? '99.0.0' : key === 'scripts' ? undefined : value,
    );
    writeFileSync(join(folder, file), JSON.stringify(json));
  }

  const template = join(folder, 'templates/picker/datepicker');
  appendFileSync(`${template}.html`, '\n<small class="theirs">New in 99</small>\n');
  appendFileSync(`${template}.css`, '\n.theirs {\n  order: 99;\n}\n');
  return pack(folder);
}

describe('An edited picker, once a release with other templates is installed', () => {
  let workspace: Workspace;

  /** What a command prints, and which files it changes. */
  async function effectOf(command: () => Promise<string>) {
    await git(workspace.root, 'add', '--all');
    const output = await command();
    const changed = await git(workspace.root, 'ls-files', '-mo', '--exclude-standard');
    return { output, changed: changed.split('\n').filter(Boolean) };
  }

  beforeAll(async () => {
    workspace = await Workspace.open({ angular: 21 });
    // The CLI formats what is generated, so the copy differs from the templates from the start.
    workspace.edit('.prettierrc', (text) => text.replace('{', '{ "useTabs": true, "semi": false,'));
    await workspace.addDatepicker();
    await workspace.generate('picker', 'due-date');
    workspace.write('src/app/app.ts', APP);
    workspace.remove('src/app/app.spec.ts');

    workspace.edit(`${COPY}.html`, (text) => `<small class="mine">Mine</small>\n\n${text}`);
    workspace.edit(`${COPY}.css`, (text) => `.mine {\n\torder: 7;\n}\n\n${text}`);
    await workspace.install(await packNextRelease(workspace));
  });

  it('is named by `ng update`', async () => {
    const range = ['--migrate-only', '--from=98.0.0', '--allow-dirty'];
    expect(await workspace.ng('update', 'smk-datepicker', ...range)).toMatch(
      /newer templates:\s+due-date/,
    );
  });

  it('is left alone by --diff and --dry-run', async () => {
    const diff = await effectOf(() => workspace.generate('update', '--diff'));
    expect(diff.output).toContain('+<small class="mine">');
    expect(diff.output).toContain('+<small class="theirs">');
    expect(diff.changed).toEqual([]);
    expect((await effectOf(() => workspace.generate('update', '--dry-run'))).changed).toEqual([]);
  });

  describe('and `update` has run', () => {
    let changed: string[];

    beforeAll(async () => {
      ({ changed } = await effectOf(() => workspace.generate('update')));
    });

    it('has changed only where the templates did', () => {
      expect(changed).toEqual([
        jasmine.stringMatching(/due-date.*record$/),
        `${COPY}.css`,
        `${COPY}.html`,
      ]);
    });

    it('is not changed by a second run', async () => {
      expect((await effectOf(() => workspace.generate('update'))).changed).toEqual([]);
    });

    it('passes its spec', async () => {
      const { passed, failed } = await workspace.test();
      expect(passed).toBeGreaterThan(0);
      expect(failed).toBe(0);
    });

    it("builds, shows both the user's and the release's changes, and takes a pick", async () => {
      const build = await workspace.build();
      expect(build.warnings).toEqual([]);

      const { page, problems } = await visit(build);
      const orderOf = (selector: string) =>
        page.locator(selector).evaluate((element) => getComputedStyle(element).order);
      expect([await orderOf('.mine'), await orderOf('.theirs')]).toEqual(['7', '99']);

      await pickDays(page.locator('app-due-date'), '2031-03-14');
      await page.getByRole('grid').waitFor({ state: 'hidden' });
      expect(await page.locator('[data-slot=input]').inputValue()).toMatch(/^0?3\/14\/2031$/);
      expect(problems).toEqual([]);
    });
  });

  describe('and that update is undone in one file, and done again over a clashing edit', () => {
    let output: string;

    beforeAll(async () => {
      workspace.edit(`${COPY}.css`, (text) => text.replace('order: 99', 'order: 1'));
      workspace.edit(`${COPY}.html`, (text) =>
        text.replace(/.*"theirs".*\n/, '').replaceAll('\n', '\r\n'),
      );
      expect(await failureOf(workspace.generate('update'))).toContain('--redo');
      output = await failureOf(workspace.generate('update', '--redo'));
    });

    it('ends with the file that has the conflict, and keeps CRLF in the other', () => {
      expect(output.trimEnd().split('\n').at(-1)?.trim()).toBe(`${COPY}.css`);
      expect(workspace.read(`${COPY}.html`)).toContain('New in 99</small>\r\n');
    });

    it('fails --check and the build', async () => {
      expect(await failureOf(workspace.generate('update', '--check'))).toContain(
        'conflict markers',
      );
      expect(await failureOf(workspace.build())).toContain('resolve-this-conflict');
    });
  });
});
