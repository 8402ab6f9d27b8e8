import { strings } from '@angular-devkit/core';
import { visit } from './support/browser';
import {
  FIELDS,
  GENERATED,
  fieldsMarkup,
  generateEverything,
  pickersLeftEmpty,
} from './support/generate-everything';
import { pickDays } from './support/pick-days';
import { type Build, Workspace } from './support/workspace';

const SHOP = `
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Datepicker } from 'ui';
${FIELDS.map((name) => `import { ${strings.classify(name)} } from './${name}/${name}';`).join('\n')}

@Component({
  selector: 'shop-root',
  imports: [Datepicker, ${FIELDS.map(strings.classify).join(', ')}],
  template: \`${fieldsMarkup('shop')}<ui-datepicker label="Shared" startAt="2031-03-01" />\`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {}
`;

describe('Every generator in an Angular 22 pnpm workspace with two apps and a library', () => {
  let workspace: Workspace;
  let library: string;
  let shop: Build;

  beforeAll(async () => {
    workspace = await Workspace.open({
      angular: 22,
      packageManager: 'pnpm',
      flags: ['--no-create-application'],
      projects: [
        ['application', 'admin'],
        ['application', 'shop', '--prefix=shop'],
        ['library', 'ui', '--prefix=ui', '--test-runner=karma'],
      ],
      packages: {
        less: '^4.2.0',
        'angular-eslint': '22.8.0',
        '@angular-eslint/builder': '22.8.0',
        '@eslint/js': '9.39.5',
        eslint: '9.39.5',
        'typescript-eslint': '8.76.0',
      },
    });
    await workspace.addDatepicker('--project=shop');

    await workspace.generate('picker', '--project=ui');
    workspace.write(
      'projects/ui/src/public-api.ts',
      "export * from './lib/datepicker/datepicker';\n",
    );
    workspace.remove('projects/ui/src/lib/ui.spec.ts');
    library = await workspace.ng('build', 'ui');

    await generateEverything(workspace, 'projects/shop/src/app');
    workspace.write('projects/shop/src/app/app.ts', SHOP);
    workspace.remove('projects/shop/src/app/app.spec.ts');
    workspace.remove('projects/shop/src/app/app.html');
    workspace.allowLargeBundle();
    shop = await workspace.build('shop');
  });

  it('sets up the chosen app and leaves the other alone', () => {
    expect(workspace.read('projects/shop/src/app/app.config.ts')).toContain('provideDatepicker(');
    expect(workspace.read('projects/admin/src/app/app.config.ts')).not.toContain('smk-datepicker');
  });

  it('builds the library and the app with no warning', () => {
    expect(library).not.toMatch(/warning/i);
    expect(shop.warnings).toEqual([]);
  });

  it("passes the app's generated specs under Vitest", async () => {
    const { passed, failed, skipped } = await workspace.test('shop');
    expect(passed).toBeGreaterThanOrEqual(GENERATED);
    expect(failed + skipped).toBe(0);
  });

  it("passes the library's generated spec under Karma", async () => {
    // A library gets the older Karma builder, which has another name for the option.
    workspace.copy('karma.conf.js', 'karma.conf.js');
    const { passed, failed, skipped } = await workspace.test('ui', '--karma-config=karma.conf.js');
    expect(passed).toBeGreaterThan(0);
    expect(failed + skipped).toBe(0);
  });

  it("takes a pick in each of the app's pickers", async () => {
    const { page, problems } = await visit(shop);
    expect(await pickersLeftEmpty(page, 'shop')).toEqual([]);
    expect(problems).toEqual([]);
  });

  it("takes a pick in the library's picker", async () => {
    const { page } = await visit(shop);
    const picker = page.locator('ui-datepicker');
    await pickDays(picker, '2031-03-12');
    await picker.getByRole('grid').waitFor({ state: 'hidden' });
    expect(await picker.locator('[data-slot=input]').inputValue()).toMatch(/12.*2031/);
  });

  it("passes angular-eslint's recommended rules", async () => {
    await workspace.ng('generate', 'angular-eslint:add-eslint-to-project', '--project=shop');
    expect(await workspace.ng('lint', 'shop', '--max-warnings=0')).toContain('All files pass');
  });
});
