import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { changedFiles, filesOf, newApp, run, treeOf } from '../workspace.fixture';
import { readRecords, writeRecord } from './record';

const stored = (format: number) => readFileSync(join(__dirname, `format-${format}.record`), 'utf8');
const PATH = '.smk-datepicker/due.record';

describe('A record', () => {
  let app: UnitTestTree;
  beforeAll(async () => (app = await newApp()));
  const generate = async (options: object, tree = app) => (await run('picker', options, tree)).tree;

  for (const format of [1, 2]) {
    it(`opens in format ${format}, and is the same after it is written again`, () => {
      const tree = treeOf({ [PATH]: stored(format) });
      const { records, problems } = readRecords(tree);
      expect(problems).toEqual([]);
      expect(records[0].originals.get('due.component.ts')).toContain('export class DueComponent {');
      expect(records[0].earlier.length).toBe(format - 1);

      writeRecord(tree, records[0]);
      expect(readRecords(tree).records).toEqual(records);
    });
  }

  it('is refused if it names a file outside its folder', () => {
    const tree = treeOf({ [PATH]: stored(1).replace('"due.component.ts"', '"../due.ts"') });
    expect(readRecords(tree).problems).toEqual([jasmine.stringContaining('is not a file name')]);
  });

  it('shares its path with none that another branch writes', async () => {
    const [orders, reports] = [
      await generate({ name: 'orders/period' }),
      await generate({ name: 'reports/period' }),
    ];
    const common = changedFiles(app, orders).filter((path) =>
      changedFiles(app, reports).includes(path),
    );
    expect(common.filter((path) => filesOf(orders)[path] !== filesOf(reports)[path])).toEqual([]);
  });

  it('stays when a picker of the same name and another type is generated beside its own', async () => {
    const tree = await generate(
      { type: 'component', flat: true },
      await generate({ style: 'scss', flat: true }),
    );
    expect(readRecords(tree).records.map(({ options }) => options.type)).toEqual(
      jasmine.arrayWithExactContents([undefined, 'component']),
    );
  });

  it('is not replaced when its files have moved away', async () => {
    const tree = await generate({});
    for (const path of tree.files.filter((it) => it.includes('/datepicker/'))) tree.delete(path);
    await expectAsync(generate({}, tree)).toBeRejectedWithError(/record of an earlier datepicker/);
  });
});
