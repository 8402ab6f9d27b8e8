import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { changedFiles, filesOf, run, treeOf } from '../workspace.fixture';
import { edit, releasedWorkspace } from './release.fixture';

const pathOf = (end: string) => `src/app/datepicker/datepicker${end}`;

describe('A released picker', () => {
  let workspace: UnitTestTree;
  beforeEach(() => {
    workspace = releasedWorkspace('0.1.0');
  });

  const change = (end: string, from: string | RegExp, to: string, tree = workspace) =>
    edit(tree, pathOf(end), from, to);

  async function update(options = {}, from = workspace) {
    const result = await run('update', { name: 'datepicker', ...options }, from);
    return { ...result, read: (end: string) => result.tree.readText(pathOf(end)) };
  }

  describe('keeps a declaration that the templates removed', () => {
    it('if markup of yours uses it', async () => {
      const outlet = '<ng-container *ngTemplateOutlet="hint; injector: injector" />';
      change('.html', '<div smkError', `${outlet}\n<div smkError`);
      const { read, failure } = await update();
      expect(failure).toBeUndefined();
      expect(read('.ts')).toMatch(/import { NgTemplateOutlet }[^]*imports: \[\s*NgTemplateOutlet,/);
      expect(read('.ts')).toMatch(/ Injector,[^]*injector = inject\(Injector\)/);
      expect(read('-calendar.ts')).not.toMatch(/NgTemplateOutlet|Injector/);
    });

    it('if a method of yours uses it', async () => {
      change('.ts', '  readonly label =', '  find = () => this.injector;\n  readonly label =');
      const { read } = await update();
      expect(read('.ts')).toContain('injector = inject(Injector)');
      expect(read('.ts')).not.toContain('NgTemplateOutlet');
    });
  });

  it('gets no new directive whose place in the markup you deleted', async () => {
    expect((await update()).read('.ts')).toContain('SmkOpenEnd');
    workspace = releasedWorkspace('0.1.0');
    change('.html', /\n *<div class="footer">[^]*?\n {4}<\/div>\n/, '');
    expect((await update()).read('.ts')).not.toContain('SmkOpenEnd');
  });

  it('gets a deleted input back only if new lines use it, and is told so', async () => {
    change('.ts', /.*readonly label = .*\n/, '');
    change('.html', /@if \(label\(\)\)[^]*?\n}\n/, '');
    change('.ts', /.*readonly showSelects = .*\n/, '');
    change('.html', /.*\[showSelects\].*\n/, '');
    const { read, output, failure } = await update();
    expect(failure).toBeUndefined();
    expect(read('.ts')).toContain('readonly label =');
    expect(read('.ts')).not.toContain('readonly showSelects');
    expect(output).toContain('label, which you deleted, is back');
  });

  it('has a conflict where a new binding would erase your content', async () => {
    change('-calendar.html', '{{ calendar.label() }}', '{{ calendar.label() }} <i>▾</i>');
    change('-calendar.html', '{{ row.week }}', 'W{{ row.week }}');
    const { read } = await update();
    const yourSides = read('-calendar.html').match(/(?<=<{7}.*\n)[^]*?(?=\n={7})/g);
    expect(yourSides?.map((side) => side.trim())).toEqual([
      '<button smkPeriod>{{ calendar.label() }} <i>▾</i></button>',
      '<th scope="row" data-slot="week">W{{ row.week }}</th>',
    ]);
  });

  it('uses your names for classes and custom properties in new lines', async () => {
    change('.html', /class="(panel|field|icon)"/g, 'class="my-$1"');
    change('.css', /\.(panel|field|icon)\b/g, '.my-$1');
    for (const end of ['.css', '-calendar.css']) change(end, /--_accent/g, '--_brand');
    const { tree, read, failure } = await update();
    expect(failure).toBeUndefined();
    expect(read('-sheet.css')).toContain('.my-panel[data-sheet]');
    expect(read('.html')).toContain('<button smkClose class="my-icon"');
    const texts = Object.entries(filesOf(tree)).filter(([path]) => path.startsWith(pathOf('')));
    expect(texts.join()).not.toMatch(/--_accent|[ \n]\.(panel|field|icon)\b/);
  });

  it('keeps your declaration in effect beside a new shorthand', async () => {
    change('.css', '\nbutton {\n', '\nbutton {\n  margin-left: 8px;\n');
    change('-calendar.css', '\ntd {\n', '\ntd {\n  border-bottom: 1px solid red;\n');
    const { tree } = await update();
    const styles = Object.values(filesOf(tree)).join();
    expect(styles).toContain('  margin: 0;\n  margin-left: 8px;\n');
    expect(styles).toContain('  border: 0;\n  border-bottom: 1px solid red;\n');
  });

  it('takes quotes in place of backticks in a comment for no edit', async () => {
    change('.css', /`/g, "'");
    expect((await update()).failure).toBeUndefined();
  });

  describe('whose update is done again', () => {
    const checkOut = (tree: UnitTestTree, ends: string[]) =>
      treeOf({
        ...filesOf(tree),
        ...Object.fromEntries(ends.map(pathOf).map((path) => [path, workspace.readText(path)])),
      });

    for (const ends of [['.ts'], ['.css'], ['.ts', '.css', '.html'], ['-calendar.ts']]) {
      it(`after a checkout of ${ends} keeps the edits in the files that it added`, async () => {
        change('.css', 'font-weight: 500', 'font-weight: 800');
        const { tree } = await update();
        change('-field.css', 'width: 16rem', 'width: 11rem', tree);
        change('-sheet.css', /$/, '\n.mine {\n  color: red;\n}\n', tree);

        const again = await update({ redo: true }, checkOut(tree, ends));
        expect(again.failure).toBeUndefined();
        expect(changedFiles(tree, again.tree)).toEqual([]);
      }, 60_000);
    }
  });
});
