import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Prettier from 'prettier';

/** Formats a file's text as the workspace would, or returns it as it is. */
export type Formatter = (
  path: string,
  text: string,
  overrides?: Prettier.Options,
) => Promise<string>;

/** The workspace's own Prettier, with its configuration: the one that the CLI runs. */
export function workspaceFormatter(root: string): Formatter {
  return async (path, text, overrides) => {
    try {
      const prettier: typeof Prettier = createRequire(join(root, 'package.json'))('prettier');
      const filepath = join(root, path);
      const config = await prettier.resolveConfig(filepath, {
        editorconfig: true,
        useCache: false,
      });
      return await prettier.format(text, { ...config, ...overrides, filepath, endOfLine: 'lf' });
    } catch {
      // No Prettier, no parser for this kind of file, or a syntax error: merge the text as it is.
      return text;
    }
  };
}
