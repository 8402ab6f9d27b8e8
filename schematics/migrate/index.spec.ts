import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { changedFiles, filesOf, newApp, REPOSITORY, run, treeOf } from '../workspace.fixture';
import { appOf, config, FIELD, migrate, page } from './migrate.fixture';

const STAYS = '<input [matDatepicker]="given">';
const MATERIAL = `import { MatDatepickerModule } from '@angular/material/datepicker';`;

const MODULES = {
  'material.ts': `${MATERIAL}\n@NgModule({ exports: [MatDatepickerModule] }) export class Material {}`,
  'shared.ts': `import { Material } from './material';\n@NgModule({ exports: [Material] }) export class Shared {}`,
  'old.ts': `@Component({ standalone: false, template: '${FIELD}' }) export class Old {}`,
  'feature.ts': `import { Old } from './old';\nimport { Shared } from './shared';
    @NgModule({ declarations: [Old], imports: [Shared] }) export class Feature {}`,
  'old.spec.ts': `import { Old } from './old';\nTestBed.configureTestingModule({ declarations: [Old] });`,
};

describe('migrate', () => {
  it("puts our imports in the place of Material's, in a standalone component", async () => {
    const source = (await migrate(page(FIELD))).read('page.ts');
    expect(source).toContain('imports: [DatePopup, SmkFor]');
    expect(source).not.toContain('MatDatepickerModule');
  });

  it('does so in a shared module, and in a test module that lacks that', async () => {
    const { read } = await migrate(MODULES);
    expect(read('material.ts')).toContain(
      'exports: [DatePopup, SmkFor], imports: [DatePopup, SmkFor]',
    );
    expect(read('feature.ts')).toBe(MODULES['feature.ts']);
    expect(read('old.spec.ts')).toContain('imports: [DatePopup, SmkFor]');
  });

  it("keeps a module of Material's that another template may need", async () => {
    const { read } = await migrate({ ...MODULES, ...page(STAYS) });
    expect(read('material.ts')).toContain('exports: [MatDatepickerModule, DatePopup, SmkFor]');
  });

  it('keeps line ends and a byte-order mark', async () => {
    const markup = '\uFEFF<input\r\n\t[matDatepicker]="p">\r\n<mat-datepicker\r\n\t#p/>\r\n';
    const { tree } = await migrate(page(markup));
    expect(String(tree.read('src/app/page.html'))).toBe(
      '\uFEFF<input\r\n\t[smkFor]="p">\r\n<app-date-popup\r\n\t#p\r\n\thideToggle/>\r\n',
    );
  });

  it('takes another name where the app has a date-popup', async () => {
    const { read } = await migrate({
      ...page(FIELD),
      'mine.ts': `@Component({ selector: 'app-date-popup' }) class Mine {}`,
    });
    expect(read('page.html')).toContain('<app-date-popup2 #p');
  });

  it('converts one folder after another with one popup, and then has nothing to do', async () => {
    const providers = config(
      `provideNativeDateAdapter(), { provide: MAT_DATE_LOCALE, useValue: 'de' }`,
    );
    const first = await migrate(
      { ...page(FIELD, '', 'a/page'), ...page(FIELD, '', 'b/page'), ...providers },
      { path: 'src/app/a' },
    );
    expect(first.read('b/page.html')).toBe(FIELD);

    const { tree } = await run('migrate', {}, first.tree);
    expect(changedFiles(first.tree, tree)).toEqual(
      ['app.config.ts', 'b/page.html', 'b/page.ts'].map((it) => `src/app/${it}`),
    );
    expect(tree.readText('src/app/app.config.ts')).toContain(
      `providers: [provideDatepicker({ locale: 'de' })]`,
    );
    expect(changedFiles(tree, (await run('migrate', {}, tree)).tree)).toEqual([]);
  });

  it('makes copies that `update` keeps as they are', async () => {
    const { tree } = await migrate(
      page(`${FIELD}<input [matTimepicker]="t"><mat-timepicker #t />`),
    );
    expect(changedFiles(tree, (await run('update', {}, tree)).tree)).toEqual([]);
  });

  for (const [files, cause] of [
    [page(`${FIELD}\n</div>`), /page\.html:2 cannot be read: Unexpected closing tag/],
    [page(FIELD, 'broken( {'), /page\.ts:\d+ cannot be read/],
    [{ ...page(''), 'page.html': Buffer.from(FIELD, 'utf16le') }, /page\.html is not UTF-8/],
  ] as const) {
    it(`refuses a workspace with ${cause}`, async () => {
      await expectAsync(migrate(files)).toBeRejectedWithError(cause);
    });
  }

  it('refuses a folder that does not exist, and an app without Material', async () => {
    await expectAsync(migrate(page(FIELD), { path: 'src/gone' })).toBeRejectedWithError(
      /src\/gone does not exist/,
    );
    await expectAsync(run('migrate', {}, await newApp())).toBeRejectedWithError(
      /^migrate needs Angular Material/,
    );
  });

  it("keeps Material's providers for a package that depends on Material", async () => {
    const files = filesOf(await appOf(page(FIELD)));
    const { tree, output } = await run(
      'migrate',
      {},
      treeOf({
        ...files,
        'package.json': files['package.json'].replace('"dependencies": {', '$& "forms-kit": "1",'),
        'node_modules/forms-kit/package.json':
          '{ "peerDependencies": { "@angular/material": "*" } }',
      }),
    );
    expect(tree.readText('src/app/app.config.ts')).toContain('[provideNativeDateAdapter()]');
    expect(output).toContain('forms-kit may use them');
  });
});

describe("Material's error names", () => {
  const asks = `${FIELD}{{ due.hasError('matDatepickerParse') }} {{ due.errors?.matDatepickerMin.min }}`;
  const table = { 'messages.ts': `export const TEXTS = { matDatepickerMax: 'Late' };` };

  it("are replaced everywhere once no picker is Material's", async () => {
    const { read } = await migrate({ ...page(asks), ...table });
    expect(read('page.html')).toContain(`hasError('smkParse') }} {{ due.errors?.smkMin.limit }}`);
    expect(read('messages.ts')).toContain('smkMax:');
  });

  it('stay in shared code while one is, and are reported there', async () => {
    const { read, output } = await migrate({
      ...page(asks),
      ...page(STAYS, '', 'other'),
      ...table,
    });
    expect(read('page.html')).toContain('smkParse');
    expect(read('messages.ts')).toBe(table['messages.ts']);
    expect(output).toContain(
      'messages.ts:1  Converted pickers give smkMax in place of matDatepickerMax.',
    );
  });

  it('stay where two members of an object would get one name', async () => {
    const both = 'export const TEXTS = { matStartDateInvalid: 1, matEndDateInvalid: 2 };';
    expect((await migrate({ ...page(FIELD), 'messages.ts': both })).read('messages.ts')).toBe(both);
  });
});

describe('The report', () => {
  it('has the lines of the converted files, sections that the manual has, and the counts last', async () => {
    const { output } = await migrate({
      ...page(
        `<input [matDatepicker]="p">\n<mat-datepicker-toggle [for]="p" />\n<mat-datepicker #p />\n${STAYS}`,
      ),
      'page.spec.ts': '\nloader.getHarness(MatDatepickerInputHarness);',
      'page.css': '\n\n.mat-calendar-body-cell { color: red }',
    });
    const places = [...output.matchAll(/^ {2}src\/app\/(\S+) .*#(.+)$/gm)];
    const manual = readFileSync(join(REPOSITORY, 'docs/migrating.md'), 'utf8').toLowerCase();

    expect(places.map(([, place]) => place)).toEqual([
      'page.html:3',
      'page.spec.ts:2',
      'page.css:3',
    ]);
    for (const [, , section] of places) {
      expect(manual).toContain(`### ${section.replaceAll('-', ' ')}\n`);
    }
    expect(output.trim()).toMatch(
      /Converted 1 of 2 pickers. Left on Material: 1. Differences: 0. Specs: 1. Styles: 1.$/,
    );
  });
});
