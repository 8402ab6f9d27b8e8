import { directiveBreaks } from '../../../scripts/api-check/directive-breaks';
import { schematicBreaks } from '../../../scripts/api-check/schematic-breaks';
import { takeSnapshot } from '../../../scripts/api-check/snapshot';
import { typeBreaks } from '../../../scripts/api-check/type-breaks';
import { apiReport } from '../../../scripts/api-report/report.mjs';
import { frozenReport, frozenSnapshot, frozenVersions } from '../../../scripts/releases';

function expectNone(breaks: string[]): void {
  expect(breaks.length)
    .withContext(`${breaks.join('\n')}\n`)
    .toBe(0);
}

describe('The built package', () => {
  let report: string;
  beforeAll(() => (report = apiReport()), 120_000);

  for (const version of frozenVersions()) {
    it(`keeps the exports of ${version}, and narrows none`, () => {
      expectNone(typeBreaks(frozenSnapshot(version), takeSnapshot()));
    });

    it(`keeps what the directives of ${version} give to templates and styles`, () => {
      expectNone(directiveBreaks(frozenReport(version), report));
    });

    it(`keeps the schematics of ${version}, and their options`, () => {
      expectNone(schematicBreaks(frozenReport(version), report));
    });
  }
});
