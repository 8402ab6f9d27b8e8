import { Workspace } from '../e2e/support/workspace';
import { spartanDependencies } from './package.json';

/** Tailwind and spartan's theme, as its `init` writes them. */
export const SPARTAN_THEME = './spartan.css';

/** A new Angular 22 workspace with spartan's packages, and nothing generated. */
export function openSpartanWorkspace(): Promise<Workspace> {
  return Workspace.open({ angular: 22, packages: spartanDependencies });
}

/** Has spartan's own CLI write its theme and its date picker's components. */
export async function generateSpartan(workspace: Workspace): Promise<void> {
  // Tailwind takes class names from every file, so the other apps stay out.
  for (const file of ['form.ts', 'spartan.ts']) {
    workspace.copy(`bench/app/${file}`, `src/app/${file}`);
  }
  workspace.remove('src/app/app.html');
  workspace.write('.postcssrc.json', JSON.stringify({ plugins: { '@tailwindcss/postcss': {} } }));
  // Without this file the CLI asks questions.
  workspace.write('components.json', JSON.stringify({ componentsPath: 'src/ui', style: 'vega' }));
  workspace.write(`src/${SPARTAN_THEME}`, '');

  const init = ['--theme=neutral', `--styles-entry-point=src/spartan.css`];
  await workspace.ng('generate', '@spartan-ng/cli:init', ...init);
  await workspace.ng('generate', '@spartan-ng/cli:ui', 'date-picker');
}
