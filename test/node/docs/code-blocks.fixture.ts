import { posix } from 'node:path';
import ts from 'typescript';
import { LIBRARIES } from '../../../schematics/looks/libraries.fixture';
import { filesOf, run, treeOf } from '../../../schematics/workspace.fixture';
import {
  commandsIn,
  DEFAULT_COMMANDS,
  parseCommand,
} from '../../../scripts/manual/generator-commands';
import type { Page } from './pages.fixture';

type Files = Record<string, string>;

/** A `ts` block of a page. */
export interface CodeBlock {
  readonly page: string;
  /** The line of its opening fence. */
  readonly line: number;
  readonly code: string;
  /** The modules that it imports. */
  readonly imports: readonly string[];
  /** Each `ng g` of the page's earlier `sh` blocks. */
  readonly commands: readonly string[];
}

export function codeBlocksOf({ path, nodes }: Page): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  let commands = DEFAULT_COMMANDS;
  for (const { lang, value: code = '', position } of nodes) {
    if (lang === 'sh') {
      commands = [...commands, ...commandsIn(code)];
    } else if (lang === 'ts' || lang === 'typescript') {
      const imports = ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
      blocks.push({ page: path, line: position.start.line, code, imports, commands });
    }
  }
  return blocks;
}

/**
 * The generated files that belong beside a block, as in a reader's src/app. Each relative import
 * comes from the last command before the block that makes that file.
 */
export async function generatedFor({ imports, commands }: CodeBlock): Promise<Files> {
  const files: Files = {};
  for (const module of imports.filter((module) => module.startsWith('.'))) {
    const path = posix.normalize(`${module}.ts`);
    for (const command of commands.toReversed()) {
      if (!(path in files) && path in (await outputOf(command))) {
        Object.assign(files, await outputOf(command));
      }
    }
  }
  return files;
}

const outputs = new Map<string, Promise<Files>>();

/** A command that needs a particular workspace gives nothing, so an import from it is reported. */
function outputOf(command: string): Promise<Files> {
  const output = outputs.get(command) ?? generate(command).catch(() => ({}));
  outputs.set(command, output);
  return output;
}

async function generate(command: string): Promise<Files> {
  const { schematic, options } = parseCommand(command);
  const workspace = treeOf({ 'package.json': JSON.stringify({ dependencies: LIBRARIES }) });
  const { tree } = await run(schematic, options, workspace);
  return Object.fromEntries(
    Object.entries(filesOf(tree)).flatMap(([path, text]) => {
      const inApp = /^\/?app\/(.+)/.exec(path)?.[1];
      return inApp ? [[inApp, text]] : [];
    }),
  );
}
