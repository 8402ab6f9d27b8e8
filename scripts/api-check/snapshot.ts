import { join, relative } from 'node:path';
import ts from 'typescript';
import { entryPoints } from '../api-report/report.mjs';
import { ROOT } from '../run.mjs';

/** The declaration files of one build, without comments. Paths start at `dist/`. */
export interface Snapshot {
  /** The file of each name that can be imported from. */
  readonly entryPoints: Readonly<Record<string, string>>;
  readonly files: Readonly<Record<string, string>>;
}

/** The declarations of the package as it was last built. */
export function takeSnapshot(): Snapshot {
  const entries = entryPoints();
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.Preserve, types: [], noLib: true },
  );
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const pathOf = (file: string) => relative(join(ROOT, 'dist'), file).replaceAll('\\', '/');

  const files = program
    .getSourceFiles()
    .filter(({ fileName }) => !pathOf(fileName).startsWith('..'))
    .map((source) => [pathOf(source.fileName), printer.printFile(source)]);
  return {
    entryPoints: Object.fromEntries(entries.map(([entry, file]) => [entry, pathOf(file)])),
    files: Object.fromEntries(files),
  };
}
