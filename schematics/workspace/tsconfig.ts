import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { readJson } from '../source/json-file';

/** A tsconfig's options, with those that it extends. One that cannot be read is named in an error. */
export function compilerOptionsOf(tree: Tree, path: string): ts.CompilerOptions {
  const fileExists = (file: string) => !file.includes('/node_modules/') && tree.exists(file);
  if (!fileExists(path)) return {};
  // The compiler would only note a fault and go on, so each file is read before it is parsed.
  const [config, faults] = [readJson(tree, path), [] as unknown[]];
  const readFile = (file: string) => {
    try {
      return fileExists(file) ? JSON.stringify(readJson(tree, file)) : undefined;
    } catch (error) {
      faults.push(error);
      return undefined;
    }
  };
  const host = { fileExists, readFile, readDirectory: () => [], useCaseSensitiveFileNames: true };
  const { options } = ts.parseJsonConfigFileContent(config, host, posix.dirname(path));
  if (faults.length) throw faults[0];
  return options;
}
