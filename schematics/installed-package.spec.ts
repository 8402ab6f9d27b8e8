import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { REPOSITORY } from './workspace.fixture';

describe('the installed schematics', () => {
  it('import only packages that are declared, as pnpm requires', () => {
    const { dependencies, peerDependencies } = JSON.parse(
      readFileSync(join(REPOSITORY, 'package.json'), 'utf8'),
    );
    const imported = readdirSync(__dirname, { recursive: true, encoding: 'utf8' })
      .filter((file) => /(?<!\.spec|\.fixture)\.ts$/.test(file))
      .flatMap(
        (file) => ts.preProcessFile(readFileSync(join(__dirname, file), 'utf8')).importedFiles,
      )
      .flatMap(({ fileName }) => /^(?!\.|node:)(@[^/]+\/)?[^/]+/.exec(fileName)?.[0] ?? []);

    expect(imported).toContain('typescript');
    expect(imported.filter((name) => !(name in { ...dependencies, ...peerDependencies }))).toEqual(
      [],
    );
  });
});
