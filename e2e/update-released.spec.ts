import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { TYPICAL_EDITS } from '../schematics/update/typical-edits.fixture';
import { frozenVersions, RELEASES } from '../scripts/releases';
import { installTool } from '../scripts/install.mjs';
import { visit } from './support/browser';
import { pickDays } from './support/pick-days';
import { expectText, partsOf } from './support/picker-parts';
import { programOf } from './support/toolchain';
import { failureOf, Workspace } from './support/workspace';

const APP = `
import { Component } from '@angular/core';
import { DateTimePicker } from './date-time-picker/date-time-picker';
import { Datepicker } from './datepicker/datepicker';
import { RangePicker } from './range-picker/range-picker';
import { TimeField } from './time-field/time-field';

@Component({
  selector: 'app-root',
  imports: [Datepicker, DateTimePicker, RangePicker, TimeField],
  template: \`
    <app-datepicker id="day" label="Day" today="2026-03-10" showYearButtons />
    <app-range-picker label="Range" />
    <app-date-time-picker label="Moment" />
    <app-time-field label="Time" />
  \`,
})
export class App {}
`;

async function stylelint(workspace: Workspace, ...args: string[]): Promise<string> {
  const config = await installTool('stylelint-config-standard', '40.0.0');
  const program = join(config, '../.bin/stylelint');
  return workspace.run(program, `--config=${join(config, 'index.js')}`, ...args);
}

/** Runs other formatters than the one that wrote the copies, each on one of them. */
async function reformat(workspace: Workspace): Promise<void> {
  workspace.write('oxfmt.json', '{ "semi": false, "printWidth": 80 }');
  const oxfmt = await programOf('oxfmt', '0.83.0', 'oxfmt');
  await workspace.run(oxfmt, '--config=oxfmt.json', 'src/app/range-picker');
  const biome = await programOf('@biomejs/biome', '2.6.11', 'biome');
  await workspace.run(
    biome,
    'check',
    '--write',
    '--linter-enabled=false',
    'src/app/date-time-picker',
  );
  // It fails for what it cannot fix.
  await failureOf(stylelint(workspace, '--fix', 'src/app/{time-field,range-picker}/*.css'));
}

for (const version of frozenVersions()) {
  describe(`What ${version} generated, some of it edited or reformatted, after \`update\``, () => {
    let workspace: Workspace;
    let report: string;

    beforeAll(async () => {
      workspace = await Workspace.open({ angular: 22 });
      await workspace.addDatepicker();
      for (const folder of ['src', '.smk-datepicker']) {
        workspace.copy(`${RELEASES}/${version}/${folder}`, folder);
      }
      workspace.write('src/app/app.ts', APP);
      workspace.remove('src/app/app.spec.ts');
      workspace.allowLargeBundle();
      // The budget for styles that older apps have.
      workspace.edit('angular.json', (json) =>
        json.replace('"4kB"', '"2kB"').replace('"8kB"', '"4kB"'),
      );
      for (const [end, from, to] of TYPICAL_EDITS) {
        workspace.edit(`src/app/datepicker/datepicker${end}`, (text) => text.replace(from, to));
      }
      await reformat(workspace);

      const range = ['--migrate-only', `--from=${version}`, '--allow-dirty'];
      report = await workspace.ng('update', 'smk-datepicker', ...range);
      await failureOf(workspace.generate('update', '--check'));
      await workspace.generate('update');
    });

    it('was named by `ng update`, and passes --check', async () => {
      const checked = await workspace.generate('update', '--check');
      const names = readdirSync(workspace.path('.smk-datepicker')).flatMap(
        (file) => /.*(?=\.record)/.exec(file) ?? [],
      );
      expect(names.length).toBeGreaterThan(3);
      for (const name of names) {
        expect(report).toContain(`${name} (src/app/${name})`);
        expect(checked).toContain(`${name} (src/app/${name}) is up to date`);
      }
    });

    it('passes its specs', async () => {
      const { passed, failed } = await workspace.test();
      expect(passed).toBeGreaterThan(40);
      expect(failed).toBe(0);
    });

    it("builds within 2 kB a stylesheet, with the user's edits and the new controls", async () => {
      const build = await workspace.build();
      expect(build.warnings).toEqual([]);

      const { page, problems } = await visit(build);
      const { host, day, input, slot, trigger } = partsOf(page, '#day');
      await pickDays(host, '2026-03-13');
      await expectText(input, '3/13/2026');
      await trigger.click();
      const style = await day(13).evaluate((cell) => {
        const { backgroundColor, order } = getComputedStyle(cell);
        return { backgroundColor, order };
      });
      expect(style).toEqual({ backgroundColor: 'rgb(102, 51, 153)', order: '7' });
      expect(await host.innerText()).toContain('My hint');
      expect(await slot('next-year').count()).toBe(1);
      expect(problems).toEqual([]);
    });

    it('passes stylelint-config-standard, as a new copy does', async () => {
      await workspace.generate('picker', 'fresh', '--vertical', '--time');
      const files = ['src/app/{fresh,timepicker,presets}/*.css', '--report-needless-disables'];
      await expectAsync(stylelint(workspace, ...files)).toBeResolved();
    });
  });
}
