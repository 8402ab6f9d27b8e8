import { openSurroundings } from './support/surroundings';

describe('The forms and pages specs of test/browser, on Angular 22,', () => {
  it('pass against the packed package', async () => {
    const workspace = await openSurroundings();
    await workspace.addDatepicker();
    // Side by side as in the checkout, so that their relative imports hold.
    for (const folder of ['templates', 'test/browser']) workspace.copy(folder, `src/${folder}`);
    const suites = 'test/browser/{forms,pages}/*.spec.ts';
    workspace.edit('tsconfig.spec.json', (json) =>
      json.replace('**/*.spec.ts', 'test/**/forms/*.ts", "src/test/**/pages/*.ts'),
    );

    const { passed, failed, skipped } = await workspace.testInKarma(`--include=src/${suites}`);
    expect(passed).toBeGreaterThan(500);
    expect(failed + skipped).toBe(0);
  });
});
