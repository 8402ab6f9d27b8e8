import { changedFiles, newApp, run } from '../workspace.fixture';

describe('Generated specs', () => {
  const specsOf = async (files: Record<string, string>, without?: string) => {
    const app = await newApp({}, files);
    if (without) app.delete(without);
    const picker = await run('picker', { presets: true, time: true }, app);
    const { tree } = await run('plugin', { name: 'closed' }, picker.tree);
    const specs = changedFiles(app, tree).filter((path) => path.endsWith('.spec.ts'));
    expect(specs.length).toBe(5);
    return specs.map((path) => tree.readText(path));
  };

  it('use the globals of a project that has them', async () => {
    for (const spec of await specsOf({})) expect(spec).not.toContain('vitest');
  });

  for (const module of ['vitest', '@jest/globals']) {
    it(`import from ${module} where another spec does`, async () => {
      const own = { 'src/app/own.spec.ts': `import { expect, test } from "${module}"` };
      for (const spec of await specsOf(own)) {
        expect(spec).toContain(`describe, expect, it } from '${module}';`);
      }
    });
  }

  it('reset the TestBed themselves where there are no globals', async () => {
    const own = { 'src/app/own.spec.ts': `import { it } from '@jest/globals';` };
    const withTestBed = (await specsOf(own)).filter((spec) => spec.includes('TestBed'));
    expect(withTestBed.length).toBe(4);
    for (const spec of withTestBed) {
      expect(spec).toMatch(/import { afterEach,[^]*resetTestingModule\(\);\n}\);\n\ndescribe/);
    }
  });

  it('import from the runner where they are the first, and there are no globals', async () => {
    const config = { 'tsconfig.spec.json': '{ "compilerOptions": { "types": ["node"] } }' };
    for (const spec of await specsOf(config, 'src/app/app.spec.ts')) {
      expect(spec).toContain(`from 'vitest'`);
    }
  });
});

describe('--value-type=dayjs in an app on dayjs/esm', () => {
  it("takes the app's own Day.js", async () => {
    const app = await newApp({}, { 'src/app/dates.ts': `import 'dayjs/esm/locale/de';` });
    const { tree, output } = await run('picker', { valueType: 'dayjs', time: true }, app);
    for (const name of ['datepicker', 'timepicker']) {
      expect(tree.readText(`src/app/${name}/${name}.ts`)).toMatch(
        /import dayjs from 'dayjs\/esm';[^]*dayjsAdapterFor\(dayjs, utc\)/,
      );
    }
    expect(output).toContain(`import type { Dayjs } from 'dayjs/esm';`);
    expect(tree.readText('angular.json')).not.toContain('allowedCommonJs');
  });
});
