import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_COMMANDS } from '../../scripts/manual/generator-commands';
import { combinationsFor, commandOf, MODES, previewNameOf } from '../src/app/configurator/choices';
import { type Look, LOOKS } from '../src/app/looks';
import { GALLERY_EXAMPLES } from './gallery-examples';
import { generateComponents, prefixOf } from './generate-components';
import { type LiveBlock, liveBlocksOf } from './live-blocks';
import type { Page } from './pages';
import { EXAMPLES, GENERATED } from './paths';
import { writeFile } from './write-file';

/** The command that generates each of the configurator's pickers, by its name. */
const PREVIEWS = new Map(
  MODES.flatMap((mode) =>
    combinationsFor(mode)
      .filter((flags) => !flags.includes('lazy'))
      .map((flags) => {
        const choices = { look: 'plain', mode, valueType: 'date', flags } as const;
        const name = previewNameOf(choices);
        return [name, commandOf(choices, name)] as const;
      }),
  ),
);

/**
 * Writes a folder for each look, with the live blocks, the configurator's pickers and all that
 * their commands generate. `examples.ts` and `previews.ts` have a function that loads each of them.
 */
export async function writeExamples(pages: readonly Page[]): Promise<void> {
  const blocks = pages.flatMap((page) => [...liveBlocksOf(page).values()]);
  for (const look of LOOKS) {
    await writeLook(
      look,
      blocks.filter((block) => looksOf(block).includes(look)),
    );
  }

  const examples = blocks.map((it) => loaders(it.id, `${it.id}.example`, looksOf(it)));
  const previews = [...PREVIEWS.keys()].map((it) => loaders(it, `${it}/${it}`, LOOKS));
  writeFile(GENERATED, 'examples.ts', catalogue('EXAMPLES', examples));
  writeFile(GENERATED, 'previews.ts', catalogue('PREVIEWS', previews));
}

const looksOf = ({ look }: LiveBlock) => (look ? [look] : LOOKS);

async function writeLook(look: Look, blocks: readonly LiveBlock[]): Promise<void> {
  const commands = new Set([
    ...DEFAULT_COMMANDS,
    ...blocks.flatMap(({ commands }) => commands),
    ...PREVIEWS.values(),
  ]);
  const files = await generateComponents(commands, look);
  for (const { id, code } of blocks) {
    // Each example gets a selector of its own, since many are called `app-root`.
    const named = code.replace(/selector: 'app-root'/, `selector: 'app-${id}'`);
    files.set(`${id}.example.ts`, named.replace(/(<\/?|')app-/g, `$1${prefixOf(look)}-`));
  }
  for (const name of supportFiles()) files.set(name, readFileSync(join(EXAMPLES, name), 'utf8'));
  for (const [path, text] of files) writeFile(join(GENERATED, look), path, text);
}

/** The stylesheets and services that the gallery's examples import. */
function supportFiles(): string[] {
  const isExample = (name: string) => GALLERY_EXAMPLES.some(({ id }) => name === `${id}.ts`);
  return readdirSync(EXAMPLES).filter((name) => !isExample(name) && !name.startsWith('.'));
}

function loaders(id: string, module: string, looks: readonly Look[]): string {
  const lines = looks.map((look) => `    ${look}: () => import('./${look}/${module}'),`);
  return [`  '${id}': {`, ...lines, '  },'].join('\n');
}

function catalogue(name: string, entries: readonly string[]): string {
  return `import type { Loaders } from '../live/load-component';

export const ${name}: Record<string, Loaders> = {
${entries.join('\n')}
};
`;
}
