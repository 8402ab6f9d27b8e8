import { posix } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../run.mjs';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  types: [],
};

/** Nothing is written here. It is in the checkout so that imports find `node_modules`. */
const FOLDER = posix.join(ROOT.replaceAll('\\', '/'), 'tmp/api-check');

const diskHost = ts.createCompilerHost(OPTIONS);
const libraries = new Map<string, ts.SourceFile | undefined>();

/** A program of files that are only in memory, and a way to find each by its given path. */
export function programOf(files: Readonly<Record<string, string>>) {
  const texts = new Map(Object.entries(files).map(([path, text]) => [`${FOLDER}/${path}`, text]));
  const program = ts.createProgram([...texts.keys()], OPTIONS, {
    ...diskHost,
    directoryExists: (path) => path.startsWith(FOLDER) || ts.sys.directoryExists(path),
    fileExists: (path) => texts.has(path) || diskHost.fileExists(path),
    getSourceFile(path, version) {
      const text = texts.get(path);
      if (text !== undefined) return ts.createSourceFile(path, text, version);
      if (!libraries.has(path)) libraries.set(path, diskHost.getSourceFile(path, version));
      return libraries.get(path);
    },
  });

  const sourceOf = (path: string) => {
    const source = program.getSourceFile(`${FOLDER}/${path}`);
    if (!source) throw new Error(`${path} is missing. Run \`npm run build\` first.`);
    return source;
  };
  return { program, checker: program.getTypeChecker(), sourceOf };
}

/** Whether a declaration belongs to TypeScript, Angular or another dependency. */
export function isInLibrary(node: ts.Node): boolean {
  return !node.getSourceFile().fileName.startsWith(FOLDER);
}
