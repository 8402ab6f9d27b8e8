import { posix } from 'node:path';
import { lexer, type Token } from 'marked';
import { commandsIn, parseCommand } from '../../scripts/manual/generator-commands';
import type { Look } from '../src/app/looks';
import type { Page } from './pages';

/** A block that opens with "ts live". The site runs the component that it exports. */
export interface LiveBlock {
  /** The page's name and the block's number, unless the block has `id=…`. */
  readonly id: string;
  readonly code: string;
  /** The generator commands of the last shell block above it. */
  readonly commands: readonly string[];
  /** That shell block. */
  readonly shell?: Token;
  /** The look that its commands ask for. Without one, it follows the site's switch. */
  readonly look?: Look;
  /** Whether the block has `wide`, which puts the code below the example. */
  readonly isWide: boolean;
}

/** A page's live blocks, by their tokens. */
export function liveBlocksOf(
  { path, markdown }: Page,
  tokens: readonly Token[] = lexer(markdown),
): Map<Token, LiveBlock> {
  const blocks = new Map<Token, LiveBlock>();
  const name = path.replace(/^docs\/|\.md$/g, '').replaceAll(posix.sep, '-');
  let shell: Token | undefined;
  let commands: string[] = [];
  for (const token of tokens) {
    if (token.type !== 'code') continue;
    const [language, ...flags] = String(token.lang).split(' ');
    if (language === 'sh') [shell, commands] = [token, commandsIn(token.text)];
    if (!flags.includes('live')) continue;

    const id = flags.find((flag) => flag.startsWith('id='))?.slice('id='.length);
    const looks = commands.map((command) => parseCommand(command).options['ui'] as Look);
    blocks.set(token, {
      id: id ?? `${name.toLowerCase()}-${blocks.size + 1}`,
      code: token.text,
      commands,
      shell,
      look: looks.find(Boolean),
      isWide: flags.includes('wide'),
    });
  }
  return blocks;
}
