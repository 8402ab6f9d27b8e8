import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installTool } from '../../scripts/install.mjs';
import { run } from '../../scripts/run.mjs';
import { linkPackage } from './link-package';
import { DEMO, GENERATED } from './paths';
import { writeFile } from './write-file';

/** Writes the stylesheets of Bootstrap and Tailwind. Tailwind reads the generated components. */
export async function writeStylesheets(): Promise<void> {
  const bootstrap = join(await installTool('bootstrap', '5.3.8'), 'dist/css');
  writeScoped('bootstrap', readFileSync(join(bootstrap, 'bootstrap.min.css'), 'utf8'));
  writeScoped('bootstrap-rtl', readFileSync(join(bootstrap, 'bootstrap.rtl.min.css'), 'utf8'));

  const tailwindCli = await installTool('@tailwindcss/cli', '4.3.5');
  linkPackage('tailwindcss', join(tailwindCli, '../../tailwindcss'));
  const output = join(GENERATED, 'tailwind.css');
  const args = ['--input=src/themes/tailwind.css', `--output=${output}`];
  await run(process.execPath, [join(tailwindCli, 'dist/index.mjs'), ...args], { cwd: DEMO });
  writeScoped('tailwind', readFileSync(output, 'utf8'));
}

/** These libraries style the whole page. Here they reach only the stages that ask for them. */
function writeScoped(name: string, css: string): void {
  const rules = css
    .replace(/@charset "[^"]*";|\/\*# sourceMappingURL.*/g, '')
    .replace(/(?<=^|[\s,{}/])(:root|html|body)(?=\s*[,{])/g, (name) =>
      name === 'body' ? '.scene' : ':scope',
    );
  writeFile(GENERATED, `themes/${name}.css`, `@scope ([data-sheet='${name}']) {\n${rules}\n}\n`);
}
