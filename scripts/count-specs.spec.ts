import { countSpecs } from './count-specs.mjs';

describe('countSpecs', () => {
  const karma = 'Chrome Headless 156.0.0.0 (Linux 0.0.0): Executed';
  const cases: [output: string, passed: number, failed: number, skipped: number][] = [
    ['1 spec, 0 failures', 1, 0, 0],
    ['12 specs, 1 failure, 2 pending specs', 9, 1, 2],
    ['0 specs, 1 failure', 0, 1, 0],
    [`${karma} 3 of 9 SUCCESS\n${karma} 9 of 9 SUCCESS (0.1 secs / 0.1 secs)`, 9, 0, 0],
    [`${karma} 7 of 9 (2 FAILED) (skipped 2) (0.1 secs / 0.1 secs)`, 5, 2, 2],
    [' Test Files  2 passed (2)\n      Tests  8 passed (8)', 8, 0, 0],
    ['      Tests  1 failed | 5 passed | 2 skipped (8)', 5, 1, 2],
    ['Tests:       1 failed, 2 skipped, 5 passed, 8 total', 5, 1, 2],
    [`${karma} 9 of 9 (4 FAILED)\n3 specs, 1 failure`, 2, 1, 0],
    ['error TS2304: Cannot find name', 0, 0, 0],
  ];
  for (const [output, passed, failed, skipped] of cases) {
    it(`reads ${JSON.stringify(output)}`, () => {
      expect(countSpecs(output)).toEqual({ passed, failed, skipped });
    });
  }
});
