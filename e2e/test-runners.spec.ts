import { countSpecs } from '../scripts/count-specs.mjs';
import { Workspace } from './support/workspace';

// Each is set up as its own guide says, with nothing added for this package.
const JEST = (globals: boolean) => ({
  'jest.config.js': `module.exports = { preset: 'jest-preset-angular', setupFilesAfterEnv: ['<rootDir>/setup-jest.ts'], injectGlobals: ${globals} };`,
  'setup-jest.ts': `import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';
setupZonelessTestEnv();`,
});
const ANALOG = (globals: boolean) => ({
  'vite.config.mts': `import angular from '@analogjs/vite-plugin-angular';
export default {
  plugins: [angular()],
  test: { globals: ${globals}, environment: 'jsdom', setupFiles: ['src/test-setup.ts'], include: ['src/**/*.spec.ts'] },
};`,
  'src/test-setup.ts': `import '@angular/compiler';
import { setupTestBed } from '@analogjs/vitest-angular/setup-testbed';
setupTestBed();`,
});

/** A spec of the project's own, which shows where its test functions come from. */
const ownSpec = (module: string) =>
  `import { expect, it } from '${module}';\nit('adds', () => expect(1 + 1).toBe(2));\n`;

const RUNNERS = [
  {
    name: "the CLI's Vitest without its global types",
    command: ['ng', 'test', '--watch=false'],
    module: 'vitest',
  },
  { name: 'Jest', command: ['jest'], files: JEST(true), types: ['jest'] },
  { name: 'Jest without globals', command: ['jest'], files: JEST(false), module: '@jest/globals' },
  {
    name: "Analog's Vitest",
    command: ['vitest', 'run'],
    files: ANALOG(true),
    types: ['vitest/globals'],
  },
  {
    name: "Analog's Vitest without globals",
    command: ['vitest', 'run'],
    files: ANALOG(false),
    module: 'vitest',
  },
];

// The CLI's Vitest with globals, and Karma, run in the other suites.
describe('The generated specs pass under', () => {
  for (const { name, command, files = {}, types = [], module } of RUNNERS) {
    it(name, async () => {
      const workspace = await Workspace.open({
        angular: 22,
        packages: {
          '@analogjs/vite-plugin-angular': '2.9.7',
          '@analogjs/vitest-angular': '2.9.7',
          '@angular/cdk': '*',
          '@types/jest': '30.0.0',
          jest: '30.5.2',
          'jest-environment-jsdom': '30.5.2',
          'jest-preset-angular': '17.0.3',
        },
      });
      for (const [file, text] of Object.entries<string>(files)) workspace.write(file, text);
      const include = ['src/**/*.spec.ts', 'src/test-setup.ts'];
      const config = { extends: './tsconfig.json', compilerOptions: { types }, include };
      workspace.write('tsconfig.spec.json', JSON.stringify(config));
      workspace.remove('src/app/app.spec.ts');
      if (module) workspace.write('src/app/own.spec.ts', ownSpec(module));

      await workspace.addDatepicker();
      await workspace.generate('picker', 'stay', '--presets', '--time', '--vertical');
      await workspace.generate('plugin', 'closed-days');
      const [program, ...args] = command;
      const { passed, failed, skipped } = countSpecs(await workspace.run(program, ...args));
      expect(passed).toBeGreaterThanOrEqual(20);
      expect(failed + skipped).toBe(0);
    });
  }
});
