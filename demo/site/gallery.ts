import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import COMMANDS from './gallery-commands.json';
import { GALLERY_EXAMPLES, type GalleryExample } from './gallery-examples';
import { EXAMPLES } from './paths';

const INTRODUCTION = `# Examples

Each example runs the code beside it, with the unedited components that its commands generate. Change the look, the
locale or the theme at the top of the page.`;

/** The gallery, as a page of the manual. */
export function galleryMarkdown(): string {
  return [INTRODUCTION, ...GALLERY_EXAMPLES.map(sectionOf)].join('\n\n');
}

function sectionOf({ id, title, summary, wide }: GalleryExample): string {
  // In an app, the generated files are beside the example.
  const code = readFileSync(join(EXAMPLES, `${id}.ts`), 'utf8').replace(
    /'\.\.\/generated\/\w+\//g,
    "'./",
  );
  const commands = Object.entries(COMMANDS)
    .filter(([name]) => code.includes(`'./${name}`))
    .map(([, command]) => command);
  return [
    `## ${title}`,
    summary,
    fenced('sh', commands.join('\n') || 'ng add smk-datepicker'),
    fenced(`ts live id=${id}${wide ? ' wide' : ''}`, code.trimEnd()),
  ].join('\n\n');
}

const fenced = (info: string, code: string) => `~~~${info}\n${code}\n~~~`;
