import type { Page } from 'playwright-core';
import type { Workspace } from './workspace';

/** Every mode and every value type, in pairs to keep the number of copies down. */
const PICKERS: Record<string, string[]> = {
  'native-day': [],
  'iso-range': ['--mode=range', '--value-type=iso'],
  'utc-days': ['--mode=multiple', '--value-type=utc', '--style=less'],
  'object-week': ['--mode=week', '--value-type=object', '--style=sass', '--vertical'],
  'temporal-month': ['--mode=month', '--value-type=temporal'],
  'luxon-quarter': ['--mode=quarter', '--value-type=luxon'],
  'moment-year': ['--mode=year', '--value-type=moment', '--style=none'],
  'dayjs-months': ['--mode=month-range', '--value-type=dayjs', '-t', '-s'],
  'with-presets': ['--presets'],
  'with-time': ['--time'],
  'with-both': ['--presets', '--time', '--value-type=temporal'],
};

const PLUGIN_KINDS = ['validation', 'rendering', 'keyboard', 'formatting', 'events'];

/** The generated components that stand on a page by themselves. */
export const FIELDS = [...Object.keys(PICKERS), 'start-time'];

/** How many components and plugins `generateEverything` writes, each with a spec. */
export const GENERATED = FIELDS.length + 3 + PLUGIN_KINDS.length * 2;

/**
 * Runs every generator with every option that changes what it writes. The plugins are registered
 * app-wide, so that they are built and run too.
 * @param folder Where the commands are typed.
 * @param fieldFlags More flags for each of `FIELDS`.
 */
export async function generateEverything(
  workspace: Workspace,
  folder: string,
  ...fieldFlags: string[]
): Promise<void> {
  const generate = (schematic: string, ...args: string[]) =>
    workspace.ngIn(folder, 'generate', `smk-datepicker:${schematic}`, ...args);

  for (const [name, flags] of Object.entries(PICKERS)) {
    await generate('picker', name, ...flags, ...fieldFlags);
  }
  await generate('timepicker', 'start-time', ...fieldFlags);
  await generate('presets', 'report-presets');
  for (const kind of PLUGIN_KINDS) {
    await generate('plugin', kind, `--kind=${kind}`, '--provide');
    await generate('plugin', `injected-${kind}`, `--kind=${kind}`, '--provide', '--injectable');
  }
}

/** Markup that shows each of `FIELDS`. */
export function fieldsMarkup(prefix: string): string {
  return FIELDS.map((name) => `<${prefix}-${name} label="${name}" />\n`).join('');
}

/** Opens each picker of `fieldsMarkup`, picks a cell, and names those that stay empty. */
export async function pickersLeftEmpty(page: Page, prefix: string): Promise<string[]> {
  const empty: string[] = [];
  for (const name of Object.keys(PICKERS)) {
    const picker = page.locator(`${prefix}-${name}`);
    await picker.locator('[data-slot=trigger]').first().click();
    // The active row is in view. Scrolling to another would move vertical months under the click.
    const row = picker.locator('tr:has([data-slot=cell][tabindex="0"])');
    const cell = row.locator('[data-slot=cell]:not([data-disabled])').last();
    await cell.click();
    // A range needs its other end.
    if (/range|months|presets|both/.test(name)) await cell.click();
    await page.keyboard.press('Escape');
    await picker.getByRole('grid').first().waitFor({ state: 'hidden' });
    if (!(await picker.locator('[data-slot=input]').first().inputValue())) empty.push(name);
  }
  return empty;
}
