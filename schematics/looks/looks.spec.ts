import type { Tree } from '@angular-devkit/schematics';
import { renderCopy } from '../copy/render';
import type { CopySettings, Ui } from '../copy/settings';
import { installedRelease, type Release } from '../installed-package';
import { updateTo } from '../update';
import { edit } from '../update/release.fixture';
import { changedFiles, folderWith, run } from '../workspace.fixture';
import { LOOKS } from './index';
import { appWith, LIBRARIES } from './libraries.fixture';
import { setAttributes } from './set-attributes';

const UIS = Object.keys(LOOKS) as Ui[];
/** The most lines that a user owns of each template, apart from its spec. */
const MOST_LINES = { picker: 1064, presets: 180, timepicker: 314 };
const TEMPLATES = Object.keys(MOST_LINES) as CopySettings['template'][];

const render = (template: CopySettings['template'], more: Partial<CopySettings>) =>
  renderCopy(installedRelease, { template, name: 'my', selector: 'my-own', style: 'css', ...more });

describe('A look', () => {
  for (const ui of [undefined, ...UIS]) {
    it(`${ui ?? 'plain'} keeps the owned files short`, () => {
      for (const template of TEMPLATES) {
        const text = [...render(template, { ui, skipTests: true }).values()].join('');
        expect(text.trimEnd().split('\n').length)
          .withContext(template)
          .toBeLessThanOrEqual(MOST_LINES[template]);
      }
    });
  }

  for (const ui of UIS) {
    it(`${ui} has the spec of the plain look`, () => {
      for (const template of TEMPLATES) {
        expect(render(template, { ui }).get('my.spec.ts')).toBe(
          render(template, {}).get('my.spec.ts')!,
        );
      }
    });

    it(`${ui} keeps its styles, inline, under --style=none`, () => {
      const files = render('picker', { ui, style: 'none' });
      expect([...files.keys()].filter((name) => !/\.(ts|html)$/.test(name))).toEqual([]);
      expect(files.get('my.ts')).toContain('--smk-placed-by');
    });

    it(`${ui} has no attributes for an element that the templates have lost`, () => {
      const folders = ['picker', 'picker-time', 'picker-slots', 'presets', 'timepicker'];
      const vertical = render('picker', { vertical: true }).get('my-calendar.html')!;
      const own = LOOKS[ui].overlays.map((template) => `${template}-${ui}`);
      const files = [...folders, ...own].flatMap((it) => [...installedRelease.templates(it)]);
      for (const [file, entries] of Object.entries(LOOKS[ui].attributes)) {
        const markup =
          files.flatMap(([name, text]) => (name === file ? text : [])).join('') + vertical;
        const unused = Object.keys(entries).filter(
          (key) => !setAttributes(markup, { [key]: 'marked' }).includes('marked'),
        );
        expect(unused).withContext(file).toEqual([]);
      }
    });
  }
});

describe('The copies of a look', () => {
  let app: Tree;
  beforeAll(async () => (app = await appWith(LIBRARIES)));

  /** A later release, with one change to the calendar's markup that all looks share. */
  const later: Release = {
    version: '99.0.0',
    templates: (folder) =>
      new Map(
        Array.from(installedRelease.templates(folder), ([name, text]) => [
          name,
          name === 'datepicker-calendar.html' ? `${text}<!-- A fix. -->\n` : text,
        ]),
      ),
  };

  for (const ui of UIS) {
    for (const more of [{}, { attach: true }, { lazy: true }]) {
      it(`${[ui, ...Object.keys(more)].join(', ')} get a fix of the shared markup, and keep their edits`, async () => {
        const calendar = 'src/app/due/due-calendar.html';
        const { tree } = await run('picker', { name: 'due', ui, ...more }, app);
        edit(tree, calendar, '<table', '<table data-mine');
        const after = await run(updateTo(later, {}, folderWith({})), {}, tree);

        expect(after.tree.readText(calendar)).toBe(`${tree.readText(calendar)}<!-- A fix. -->\n`);
        expect(changedFiles(tree, after.tree).filter((it) => it.startsWith('src'))).toEqual([
          calendar,
        ]);
      });
    }
  }

  it('show presets and a time field of their own look', async () => {
    const options = { presets: true, time: true };
    const plain = await run('picker', { name: 'plain', ...options }, app);
    const first = await run('picker', { name: 'one', ui: 'bootstrap', ...options }, plain.tree);
    const second = await run('picker', { name: 'two', ui: 'bootstrap', ...options }, first.tree);

    expect(first.tree.readText('src/app/one-timepicker/one-timepicker.html')).toContain(
      'form-control',
    );
    expect(second.tree.readText('src/app/two/two-time.html')).toContain('<app-one-timepicker');
    expect(second.tree.readText('src/app/two/two.html')).toContain('<app-one-presets');
  });

  it("put no form field into a popup that stands in the app's own", async () => {
    const { tree } = await run('picker', { ui: 'material', attach: true, time: true }, app);
    expect(tree.readText('src/app/timepicker/timepicker.html')).not.toContain('mat-form-field');
  });
});
