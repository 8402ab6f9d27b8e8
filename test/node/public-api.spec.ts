import { readFileSync } from 'node:fs';
import { diffComm } from 'node-diff3';
import ts from 'typescript';
import { apiReport, REPORT_FILE } from '../../scripts/api-report/report.mjs';
import { publishedName } from '../../scripts/lay-out-modules.mjs';

function memberNames(file: string): string[] {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  return source.statements
    .filter(ts.isClassDeclaration)
    .flatMap(({ members }) => members.flatMap(({ name }) => name?.getText(source) ?? []));
}

describe('The public API', () => {
  let report: string;
  beforeAll(() => (report = apiReport()), 120_000);

  it('is what public-api.txt says', () => {
    const committed = readFileSync(REPORT_FILE, 'utf8');
    const changes = diffComm(committed.split(/\r?\n/), report.split('\n')).flatMap(
      ({ buffer1 = [], buffer2 = [] }) => [
        ...buffer1.map((line) => `- ${line}`),
        ...buffer2.map((line) => `+ ${line}`),
      ],
    );

    expect(changes.length)
      .withContext(`If this is meant, run \`npm run api\`:\n${changes.join('\n')}\n`)
      .toBe(0);
  });

  it('is reported with what templates, styles and commands rely on', () => {
    expect(report).toContain('// selector: [smkDatepicker]');
    expect(report).toMatch(/^\/\/ inputs: .*\bminDate\b/m);
    expect(report).toMatch(/^\/\/ outputs: .*\bvalueChange\b/m);
    expect(report).toMatch(/^\/\/ attributes: .*\bdata-range-start\b/m);
    expect(report).toContain('// data-slot: next, prev');
    expect(report).toContain('# Schematic picker or datepicker');
  });

  for (const file of [
    'directives/host/field-host',
    'directives/host/smk-datepicker-base',
    'time/smk-timepicker',
  ]) {
    it(`hides no member of ${file} that a generated component might also declare`, () => {
      const declared = memberNames(`dist/core/${file}.d.ts`);
      const hidden = memberNames(`dist/fesm2022/${publishedName(file)}`).filter(
        (name) => !declared.includes(name),
      );
      expect(hidden).toContain(jasmine.stringMatching(/^smk/));
      expect(hidden.filter((name) => !/^(smk[A-Z]|#|ngDoCheck$)/.test(name))).toEqual([]);
    });
  }

  it('is reported without private members', () => {
    expect(report).not.toMatch(/\bprivate\b|ɵ/);
  });
});
