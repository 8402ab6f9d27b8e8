import { execFileSync } from 'node:child_process';
import { checkValue } from './index.js';

describe("A developer's mistake", () => {
  it('is explained in development', () => {
    expect(() => checkValue('2026-03-04', { minDate: 'soon' })).toThrowError(/needs a date/);
  });

  it('is named, with its value, in a production build', () => {
    const script = `
      globalThis.ngDevMode = false;
      const { checkValue } = await import('smk-datepicker/engine');
      try { checkValue('2026-03-04', { minDate: 'soon' }); } catch (e) { console.log(e.message); }`;
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', script]);

    expect(String(output).trim()).toBe('smk-datepicker: invalid minDate: "soon"');
  });
});
