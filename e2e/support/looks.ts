import { join } from 'node:path';
import { openMaterialWorkspace } from './material-workspace';
import { serve } from './serve';
import { BOOTSTRAP, openSurroundings } from './surroundings';
import type { Major } from './toolchain';
import type { Workspace } from './workspace';

export type LookName = 'material' | 'bootstrap' | 'tailwind';

/** The looks that are tried on each major. Only Material depends on Angular. */
export const LOOKS_ON: Record<Major, readonly LookName[]> = {
  21: ['material'],
  22: ['material', 'bootstrap', 'tailwind'],
};

/** What each look's page shows, as the end of a name and the command. */
const COPIES = [
  ['picker', 'picker'],
  ['time', 'timepicker'],
  ['trip', 'picker', '--presets', '--time'],
  ['stay', 'picker', '--vertical', '--mode=range', '--skip-tests'],
  ['visit', 'picker', '--slots', '--lazy'],
  ['popup', 'picker', '--attach', '--lazy', '--features=ranges'],
  ['clock', 'timepicker', '--attach'],
];

const LAYOUT = `
form { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr));
  gap: 1rem; align-items: start; max-width: 44rem; padding: 1rem }
#trip, #inline, #natural { grid-column: 1 / -1 }`;

const materialTheme = (density: number) => `
@use '@angular/material' as mat;
html {
  color-scheme: light;
  @include mat.theme((color: mat.$violet-palette, typography: 'Roboto, sans-serif', density: ${density}));
}
html.dark { color-scheme: dark }
body { margin: 0; background: var(--mat-sys-surface); color: var(--mat-sys-on-surface) }`;

/** A theme with no `--mat-sys-*`. */
const MATERIAL_2 = `
@use '@angular/material' as mat;
$theme: mat.m2-define-dark-theme((
  color: (primary: mat.m2-define-palette(mat.$m2-teal-palette), accent: mat.m2-define-palette(mat.$m2-pink-palette)),
  typography: mat.m2-define-typography-config(),
));
html { @include mat.all-component-themes($theme) }
body { margin: 0; background: #303030; color: #fff }`;

const tailwindTheme = (plugin: string) => `
@import 'tailwindcss' source('./src');
${plugin}
@custom-variant dark (&:where(.dark, .dark *));
body { @apply text-gray-900 dark:bg-gray-950 dark:text-gray-100 }`;

/** An app with a page for each look, generated from the package with the real libraries. */
export async function buildLooks(angular: Major): Promise<{ workspace: Workspace; url: string }> {
  const looks = LOOKS_ON[angular];
  const workspace = await (angular === 22 ? openSurroundings() : openMaterialWorkspace(angular));
  await workspace.addDatepicker();
  for (const look of looks) {
    for (const [name, schematic, ...flags] of COPIES) {
      await workspace.generate(schematic, `${look}-${name}`, `--ui=${look}`, ...flags);
    }
    workspace.copy(`e2e/looks/${look}-page.ts`, `src/app/${look}-page.ts`);
  }
  for (const file of ['main.ts', 'model.ts']) {
    workspace.copy(`e2e/looks/${file}`, `src/app/${file}`);
  }
  const imports = looks.map((look) => `import ${look} from './${look}-page';\n`).join('');
  workspace.write('src/app/pages.ts', `${imports}export const PAGES = { ${looks} };`);
  workspace.remove('src/app/app.spec.ts');
  workspace.write('src/styles.css', LAYOUT);

  const themes = { material: materialTheme(0), dense: materialTheme(-3), m2: MATERIAL_2 };
  for (const [name, text] of Object.entries(themes)) workspace.write(`src/${name}.scss`, text);
  workspace.allowLargeBundle();
  workspace.edit('angular.json', (text) => {
    const json = JSON.parse(text);
    const { options } = json.projects.app.architect.build;
    for (const name of ['server', 'ssr', 'outputMode']) delete options[name];
    options.browser = 'src/app/main.ts';
    for (const bundleName of Object.keys(themes)) {
      options.styles.push({ input: `src/${bundleName}.scss`, bundleName, inject: false });
    }
    return JSON.stringify(json);
  });
  if (looks.includes('bootstrap')) {
    workspace.write('public/bootstrap.css', workspace.read(BOOTSTRAP));
  }
  if (looks.includes('tailwind')) {
    await compileTailwind(workspace, 'tailwind', `@plugin '@tailwindcss/forms';`);
    await compileTailwind(workspace, 'no-forms', '');
  }

  // One build has Angular's checks of change detection, and the other its budget for styles.
  const configuration = angular === 22 ? 'development' : 'production';
  const { folder, warnings } = await workspace.build(`--configuration=${configuration}`);
  if (warnings.length) throw new Error(warnings.join('\n'));
  return { workspace, url: await serve(join(folder, 'browser')) };
}

async function compileTailwind(workspace: Workspace, name: string, plugin: string): Promise<void> {
  workspace.write(`${name}.css`, tailwindTheme(plugin));
  await workspace.node(
    'node_modules/@tailwindcss/cli/dist/index.mjs',
    `--input=${name}.css`,
    `--output=public/${name}.css`,
  );
}
