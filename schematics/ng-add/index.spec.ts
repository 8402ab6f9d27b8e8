import { changedFiles, filesOf, newApp, newMonorepo, run, treeOf } from '../workspace.fixture';

const CONFIG = 'src/app/app.config.ts';
const BOOTSTRAP = `import { bootstrapApplication } from '@angular/platform-browser';\nimport { App } from './app/app';\n`;
const IMPORT = `import { provideDatepicker } from 'smk-datepicker';`;

describe('ng add', () => {
  it('adds the provider and the CDK to a new app, and says what to do next', async () => {
    const app = await newApp();
    const { tree, output, installs } = await run('ng-add', {}, app);
    expect(changedFiles(app, tree)).toEqual(['package.json', CONFIG]);
    expect(tree.readText(CONFIG)).toContain(`'@angular/router';\n${IMPORT}\n`);
    expect(tree.readText(CONFIG)).toContain(
      '    provideRouter(routes),\n    provideDatepicker()\n',
    );
    expect(tree.readText('package.json')).toContain(
      '"@angular/cdk": "^21.2.0",\n    "@angular/cli"',
    );
    expect(installs).toBe(1);
    expect(output).toContain('ng generate smk-datepicker:picker');
  });

  it('doubles nothing when it runs twice', async () => {
    const { tree } = await run('ng-add', { locale: 'de-DE' }, await newApp());
    for (const options of [{}, { locale: 'de-DE' }]) {
      const again = await run('ng-add', options, tree);
      expect(changedFiles(tree, again.tree)).toEqual([]);
      expect(again.installs).toBe(0);
    }
  });

  it('uses the root module of an NgModule app with suffixed names', async () => {
    const app = await newApp({ standalone: false, fileNameStyleGuide: '2016' });
    const { tree } = await run('ng-add', {}, app);
    expect(tree.readText('src/app/app.module.ts')).toMatch(
      /providers: \[[^\]]*provideDatepicker\(\)/,
    );
  });

  it('sets up only the chosen project', async () => {
    const workspace = await newMonorepo();
    const { tree } = await run('ng-add', { project: 'admin' }, workspace);
    expect(changedFiles(workspace, tree)).toEqual([
      'package.json',
      'projects/admin/src/app/app-module.ts',
    ]);
  });

  it('makes the same edit with comments, trailing commas, CRLF and a byte-order mark', async () => {
    const clean = await newApp();
    const roughen = (files: Record<string, string>) =>
      Object.fromEntries(
        Object.entries(files).map(([path, text]) => {
          const loose = path.endsWith('.json')
            ? text.replace(/\n}\s*$/, ',\n  // the end\n}\n')
            : text;
          return [path, `\uFEFF${loose.replaceAll('\n', '\r\n')}`];
        }),
      );
    const fromClean = await run('ng-add', {}, clean);
    const fromRough = await run('ng-add', {}, treeOf(roughen(filesOf(clean))));
    expect(filesOf(fromRough.tree)).toEqual(roughen(filesOf(fromClean.tree)));
  });

  describe('finds the providers', () => {
    const cases: Record<string, [files: Record<string, string>, path: string, expected: string]> = {
      'behind a path alias and a barrel': [
        {
          'tsconfig.json': '{ "compilerOptions": { "paths": { "@app/*": ["./src/app/*"] } } }',
          'src/app/barrel.ts': `export { appConfig as config } from './app.config';`,
          'src/main.ts': `${BOOTSTRAP}import { config } from '@app/barrel';\nbootstrapApplication(App, config);`,
        },
        CONFIG,
        'provideDatepicker()',
      ],
      'when main.ts only imports ./bootstrap': [
        {
          'src/main.ts': `import('./bootstrap').catch(console.error);`,
          'src/bootstrap.ts': `${BOOTSTRAP}import { appConfig } from './app/app.config';\nbootstrapApplication(App, appConfig);`,
        },
        CONFIG,
        'provideDatepicker()',
      ],
      'behind a spread and a merge': [
        {
          'src/main.ts': `${BOOTSTRAP}import { mergeApplicationConfig } from '@angular/core';\nimport { appConfig } from './app/app.config';\nbootstrapApplication(App, mergeApplicationConfig({ ...appConfig }));`,
        },
        CONFIG,
        'provideDatepicker()',
      ],
      'of an app that has none yet': [
        { 'src/main.ts': `${BOOTSTRAP}bootstrapApplication(App);` },
        'src/main.ts',
        'bootstrapApplication(App, { providers: [provideDatepicker()] });',
      ],
      'in a shorthand property': [
        {
          [CONFIG]:
            'const providers = make();\nexport const appConfig = { providers } satisfies object;',
        },
        CONFIG,
        '{ providers: [...providers, provideDatepicker()] }',
      ],
      'and leaves a comment with the provider that it describes': [
        { [CONFIG]: 'export const appConfig = {\n  providers: [\n    a() // why\n  ],\n};' },
        CONFIG,
        '    a(), // why\n    provideDatepicker()\n',
      ],
    };
    for (const [title, [files, path, expected]] of Object.entries(cases)) {
      it(title, async () => {
        const app = await newApp({}, files);
        const { tree } = await run('ng-add', {}, app);
        expect(changedFiles(app, tree)).toEqual(['package.json', path]);
        expect(tree.readText(path)).toContain(expected);
        expect(tree.readText(path)).toContain(IMPORT);
      });
    }
  });

  describe('touches no source and prints the manual step', () => {
    const computed = { 'src/main.ts': `${BOOTSTRAP}bootstrapApplication(App, makeConfig());` };
    const savedAs = (encoding: BufferEncoding) => async () => {
      const app = await newApp();
      app.overwrite(CONFIG, Buffer.from(`// für\n${app.readText(CONFIG)}`, encoding));
      return app;
    };
    const cases = {
      'for a computed config': [() => newApp({}, computed), {}, 'could not be found'],
      'for a config in a code page': [savedAs('latin1'), {}, 'app.config.ts is not UTF-8'],
      'for a config in UTF-16': [savedAs('utf16le'), {}, 'app.config.ts is not UTF-8'],
      'for a library': [newMonorepo, { project: 'kit' }, 'is a library'],
      'when several apps could be meant': [newMonorepo, {}, 'shop, admin'],
      'with no angular.json': [async () => treeOf({ 'package.json': '{}' }), {}, 'No application'],
    } as const;
    for (const [title, [create, options, cause]] of Object.entries(cases)) {
      it(title, async () => {
        const workspace = await create();
        const { tree, output } = await run('ng-add', options, workspace);
        const ofLibrary = 'project' in options ? ['projects/kit/package.json'] : [];
        expect(changedFiles(workspace, tree)).toEqual(['package.json', ...ofLibrary]);
        expect(output).toContain(cause);
        expect(output).toContain('providers: [provideDatepicker()]');
      });
    }
  });

  describe('with --locale', () => {
    it('connects the closest translation', async () => {
      const { tree } = await run('ng-add', { locale: 'de_at' }, await newApp());
      expect(tree.readText(CONFIG)).toContain(
        `provideDatepicker({ locale: 'de-AT', messages: de })`,
      );
      expect(tree.readText(CONFIG)).toContain(`import { de } from 'smk-datepicker/locales/de';`);
    });

    it('adds to an existing provider, but does not replace a chosen locale', async () => {
      const plain = await run('ng-add', {}, await newApp());
      const german = await run('ng-add', { locale: 'de' }, plain.tree);
      expect(german.tree.readText(CONFIG)).toContain(
        `provideDatepicker({ locale: 'de', messages: de })`,
      );
      const french = await run('ng-add', { locale: 'fr' }, german.tree);
      expect(changedFiles(german.tree, french.tree)).toEqual([]);
      expect(french.output).toContain(`has the locale 'de' already`);
    });

    it('sets a locale that has no translation, and says so', async () => {
      const { tree, output } = await run('ng-add', { locale: 'haw-US' }, await newApp());
      expect(tree.readText(CONFIG)).toContain(`provideDatepicker({ locale: 'haw-US' })`);
      expect(output).toContain('No translation ships for haw-US');
    });

    it('refuses a malformed tag', async () => {
      await expectAsync(
        run('ng-add', { locale: `de'); //` }, await newApp()),
      ).toBeRejectedWithError(/is not a language tag/);
    });
  });

  describe('checks Angular', () => {
    const workspace = (declared: string, installed?: string) =>
      treeOf({
        'package.json': JSON.stringify({ dependencies: { '@angular/core': declared } }, null, 2),
        ...(installed && {
          'node_modules/@angular/core/package.json': `{ "version": "${installed}" }`,
        }),
      });

    it('and refuses an unsupported version', async () => {
      for (const tree of [
        workspace('^20.3.0'),
        workspace('^21.0.0', '21.1.4'),
        workspace('~23.0.0'),
      ]) {
        await expectAsync(run('ng-add', {}, tree)).toBeRejectedWithError(
          /needs Angular \^21\.2\.0/,
        );
      }
    });

    it("and adds forms at the core's version and the CDK at its major", async () => {
      const { tree } = await run('ng-add', {}, workspace('^22.0.0', '22.3.7'));
      expect(tree.readJson('package.json')).toEqual({
        dependencies: { '@angular/core': '^22.0.0', '@angular/forms': '22.3.7' },
        devDependencies: { '@angular/cdk': '^22.0.0' },
      });
    });
  });
});
