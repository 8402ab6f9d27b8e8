import { readFileSync } from 'node:fs';
import { diffComm } from 'node-diff3';
import { apiReport, REPORT_FILE } from '../../scripts/api-report/report.mjs';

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

  it('is reported without private members', () => {
    expect(report).not.toMatch(/\bprivate\b|ɵ/);
  });
});
