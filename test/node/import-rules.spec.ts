import { ESLint } from 'eslint';

const FORBIDDEN = [
  ['core/engine/rules/rules.ts', '@angular/core'],
  ['core/engine/rules/rules.ts', '../../state/options/options.js'],
  ['core/state/value/selection.ts', '../../directives/field/smk-input.js'],
  ['core/state/field/field-machine.ts', '../calendar/calendar.js'],
  ['core/state/datepicker-controller.ts', './calendar/calendar.js'],
  ['core/directives/field/smk-input.ts', '../calendar/smk-calendar.js'],
  ['core/directives/field/smk-input.ts', '../host/smk-datepicker.js'],
  ['core/directives/forms/link-form.ts', '../../index.js'],
  ['core/time/smk-timepicker.ts', '../state/calendar/grids.js'],
  ['core/directives/calendar/smk-cell.ts', '../../state/picker-state.js'],
  ['core/vertical/smk-vertical-months.ts', '../state/picker-state.js'],
  ['core/directives/calendar/range-drag.ts', '../../dom/listen.js'],
  ['templates/picker/datepicker.ts', '../../core/state/options/options.js'],
];

describe('The import rules', () => {
  const eslint = new ESLint();

  async function rulesBrokenBy(filePath: string, from: string) {
    const [{ messages }] = await eslint.lintText(`export { name } from '${from}';`, { filePath });
    return messages.map(({ ruleId }) => ruleId);
  }

  for (const [file, from] of FORBIDDEN) {
    it(`keep ${from} out of ${file}`, async () => {
      expect(await rulesBrokenBy(file, from)).toContain('@typescript-eslint/no-restricted-imports');
    }, 60_000);
  }

  it("let a field use the engine's days", async () => {
    const file = 'core/state/field/field-machine.ts';
    expect(await rulesBrokenBy(file, '../../engine/calendar/iso-day.js')).toEqual([]);
  }, 60_000);
});
