import { cpSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { urlOf, visit } from './support/browser';
import { fieldOf } from './support/either-picker';
import { git } from './support/git';
import { openMaterialWorkspace } from './support/material-workspace';
import { eventually, expectText } from './support/picker-parts';
import { scratchFolder } from './support/scratch';
import { type Major, MAJORS } from './support/toolchain';
import type { Build, Workspace } from './support/workspace';

type Field = ReturnType<typeof fieldOf>;
type Visits = Record<string, [id: string, (field: Field, page: Page) => Promise<unknown>]>;

/** The start of a day of March 2026 in Tokyo, or another hour of it. */
const march = (day: number, hour = 0) =>
  `Date ${new Date(Date.UTC(2026, 2, day, hour - 9)).toISOString()}`;

async function pickByToggle(field: Field, value = march(20)): Promise<void> {
  await field.open();
  await field.pick(20);
  await field.closed();
  await field.expectValue(value);
}

const NATIVE: Visits = {
  'a pick': ['due', (field) => pickByToggle(field)],
  'a pick over a value with a time': ['now', (field) => pickByToggle(field)],
  'a pick under ngModel': ['model', (field) => pickByToggle(field)],
  'a pick beside a read-only input': ['readonly', (field) => pickByToggle(field)],
  'a pick for a hidden input': ['hidden', (field) => pickByToggle(field)],
  'typed dates and their errors': [
    'due',
    async ({ enter, expectErrors, expectValue }) => {
      await enter('3/1/2026');
      await expectErrors('Early.');
      await expectValue(march(1));
      await enter('3/28/2026');
      await expectErrors('After the 25th.');
      await enter('soon');
      await expectErrors('Unreadable.', 'Missing.');
      await expectValue('null');
      await enter('3/12/2026');
      await expectErrors();
      await expectValue(march(12));
    },
  ],
  'a click on the form field': [
    'clicked',
    async (field) => {
      await field.input.click();
      await field.pick(20);
      await field.closed();
      await field.expectValue(march(20));
      await field.expectHeard('closed undefined');
    },
  ],
  'the focus, and a start in the year view': [
    'focused',
    async (field) => {
      await field.input.focus();
      await field.pick('Mar|March', 20);
      await field.closed();
      await field.expectValue(march(20));
    },
  ],
  'a disabled control with an enabled popup': [
    'locked',
    async (field) => {
      await pickByToggle(field);
      expect(await field.input.isEditable()).toBeFalse();
    },
  ],
  'a disabled input with an enabled popup': [
    'calendar-only',
    async (field) => {
      expect(await field.input.isEditable()).toBeFalse();
      await field.open();
      await field.pick(20);
      await field.expectHeard(`change ${march(20)}`);
    },
  ],
  'a filter, and classes for days': [
    'weekday',
    async (field) => {
      await field.enter('3/14/2026');
      await field.expectErrors('Closed.');
      await field.open();
      expect(await field.cell(21).getAttribute('aria-disabled')).toBe('true');
      expect((await field.popup.locator('.payday').innerText()).trim()).toBe('17');
    },
  ],
  actions: [
    'applied',
    async (field) => {
      for (const [name, value] of [
        ['Back', 'null'],
        ['Take', march(20)],
        ['Empty', 'null'],
      ]) {
        await field.open();
        await field.pick(20);
        await field.popup.getByRole('button', { name, exact: true }).click();
        await field.closed();
        await field.expectValue(value);
      }
    },
  ],
  'a wrapper that opens its picker from code': [
    'wrapped',
    async (field) => {
      await field.host.getByText('Show').click();
      await field.pick(20);
      await field.expectValue(march(20));
      await field.expectHeard(`wrapped ${march(20)}`);
    },
  ],
  'dateInput at once, and dateChange on leaving': [
    'plain',
    async (field) => {
      await expectText(field.input, '3/12/2026');
      await field.input.fill('3/14/2026');
      await field.expectHeard(`input ${march(14)}`);
      await field.input.blur();
      await field.open();
      await field.pick(20);
      await field.expectHeard(
        `input ${march(14)}`,
        `change ${march(14)}`,
        `input ${march(20)}`,
        `change ${march(20)}`,
      );
    },
  ],
  'a range': [
    'range',
    async (field) => {
      await field.open();
      await field.pick(12, 18);
      await field.closed();
      await field.expectValue(march(12), 'from');
      await field.expectValue(march(18), 'until');
      await field.expectHeard(`until ${march(18)}`);
      await field.enter('3/5/2026', 1);
      await field.expectErrors('Backwards.');
      await field.expectValue(march(5), 'until');
    },
  ],
  'a range with one end': [
    'range',
    async (field) => {
      await field.enter('3/12/2026');
      await field.enter('', 1);
      await field.expectValue(march(12), 'from');
      await field.expectErrors();
      expect(await field.host.locator('input.ng-invalid').count()).toBe(0);
    },
  ],
  'a calendar': [
    'calendar',
    async (field) => {
      await field.cell(20, field.host).click();
      await field.expectValue(march(20));
      await field.expectHeard(`calendar ${march(20)}`);
      expect(await field.cell(4, field.host).getAttribute('aria-disabled')).toBe('true');
    },
  ],
  'a time': [
    'time',
    async (field, page) => {
      await field.open();
      await eventually(() => page.getByRole('option').count(), 9);
      await page.getByRole('option', { name: /^11:00/ }).click();
      await field.expectValue(march(20, 11));
      await field.enter('6:00 PM');
      await field.expectErrors('Late.');
      await field.expectValue(march(20, 18));
    },
  ],
  'a time that is bound both ways': [
    'alarm',
    async (field, page) => {
      await field.input.click();
      await page.getByRole('option', { name: /^6:00\sAM/ }).click();
      await field.expectValue(march(20, 6));
    },
  ],
  "an adapter's own values, text and week": [
    'noon',
    async (field) => {
      await field.open();
      expect(await field.popup.locator('th').first().textContent()).toContain('Wed');
      await field.pick(20);
      await field.expectValue(march(20, 12));
      await expectText(field.input, 'day 20 of 3');
    },
  ],
  "a month picker, which stays Material's": [
    'month',
    async (field) => {
      await field.open();
      await field.pick('day 1 of 5|May');
      await field.expectValue('Date 2026-05-01T03:00:00.000Z');
    },
  ],
};

const MOMENT: Visits = {
  'a pick': [
    'issued',
    async (field) => {
      await pickByToggle(field, 'Moment in UTC 2026-03-20T00:00:00.000Z');
      await expectText(field.input, 'Mar 20, 2026');
    },
  ],
  'text in the format that is only parsed': [
    'issued',
    async (field) => {
      await field.enter('05/04/2026');
      await field.expectValue('Moment in UTC 2026-04-05T00:00:00.000Z');
      await expectText(field.input, 'Apr 5, 2026');
      await field.enter('01/03/2026');
      await field.expectErrors('From 3.3.');
    },
  ],
};

const APPS = {
  native: {
    files: [
      'expiry.ts',
      'material-module.ts',
      'meeting.ts',
      'orders.html',
      'orders.ts',
      'orders-module.ts',
      'wrapper.ts',
    ],
    visits: NATIVE,
    counts: 'Converted 18 of 19 pickers.',
  },
  moment: { files: ['invoice.ts'], visits: MOMENT, counts: 'Converted 1 of 1 picker.' },
};

async function createApp(angular: Major, name: keyof typeof APPS): Promise<Workspace> {
  const workspace = await openMaterialWorkspace(angular);
  workspace.remove('src/app');
  for (const file of [...APPS[name].files, 'journal.ts']) {
    workspace.copy(`e2e/migration/${file}`, `src/app/${file}`);
  }
  workspace.copy(`e2e/migration/main-${name}.ts`, 'src/app/main.ts');
  workspace.remove('src/main.ts');
  workspace.edit('angular.json', (json) => json.replace('src/main.ts', 'src/app/main.ts'));
  workspace.edit('tsconfig.json', (json) =>
    json.replace('"compilerOptions": {', '$& "noUnusedLocals": true,'),
  );
  workspace.write('src/styles.css', `@import '@angular/material/prebuilt-themes/azure-blue.css';`);
  if (name === 'native') {
    workspace.edit('src/app/orders.html', (html) => html.replaceAll('\n', '\r\n'));
  }
  await workspace.addDatepicker();
  return workspace;
}

/** A development build, kept apart from the next. */
async function build(workspace: Workspace): Promise<Build> {
  const { folder, warnings } = await workspace.build('--configuration=development');
  const copy = scratchFolder();
  cpSync(folder, copy, { recursive: true });
  return { folder: copy, warnings };
}

for (const angular of MAJORS) {
  for (const name of ['native', 'moment'] as const) {
    describe(`The migration of an Angular ${angular} app with ${name} dates`, () => {
      const builds = {} as Record<'before' | 'after', Build>;
      const outputs = {} as Record<'dry' | 'real' | 'again', string>;
      const changes = {} as Record<'dry' | 'again', string>;
      let workspace: Workspace;

      beforeAll(async () => {
        workspace = await createApp(angular, name);
        builds.before = await build(workspace);
        for (const [run, ...flags] of [['dry', '--dry-run'], ['real'], ['again']] as const) {
          await git(workspace.root, 'add', '--all');
          outputs[run] = await workspace.generate('migrate', ...flags);
          if (run !== 'real') changes[run] = await git(workspace.root, 'diff', '--name-only');
        }
        builds.after = await build(workspace);
      });

      it('ends with its counts, and builds with strict templates and no warning', () => {
        expect(outputs.real.trim().split('\n').at(-1)).toContain(APPS[name].counts);
        expect(builds.after.warnings).toEqual([]);
      });

      it('reports as much in a dry run, and changes nothing then or the second time', () => {
        expect(outputs.dry).toContain(APPS[name].counts);
        expect(changes).toEqual({ dry: '', again: '' });
      });

      if (name === 'native') {
        it("keeps a template's layout and line ends from the workspace's Prettier", () => {
          const html = workspace.read('src/app/orders.html');
          expect(html).toContain('<mat-form-field id="due"   appearance="outline">\r\n');
          expect(html).not.toMatch(/[^\r]\n/);
        });
      }

      for (const when of ['before', 'after'] as const) {
        for (const [title, [id, act]] of Object.entries(APPS[name].visits)) {
          it(`has ${title}, ${when} the command`, async () => {
            const options = { timezoneId: 'Asia/Tokyo', viewport: { width: 1100, height: 1300 } };
            const { page, problems } = await visit('about:blank', options);
            await page.clock.setFixedTime('2026-03-10T03:00Z');
            await page.goto(await urlOf(builds[when]));
            await act(fieldOf(page, id), page);
            expect(problems).toEqual([]);
            await page.close();
          });
        }
      }
    });
  }
}
