import ts from 'typescript';
import { mentionedBy, resolve } from '../api-report/declarations.mjs';

/**
 * Every member name that an app can reach from some declaration files, protected ones included.
 * @param {readonly string[]} files
 */
export function publicNames(files) {
  const program = ts.createProgram(files, { module: ts.ModuleKind.Preserve, types: [] });
  const checker = program.getTypeChecker();
  const reached = new Set(
    files.flatMap((file) => {
      const source = program.getSourceFile(file);
      const module = source && checker.getSymbolAtLocation(source);
      if (!module) throw new Error(`${file} is not a module.`);
      return checker.getExportsOfModule(module).map((symbol) => resolve(symbol, checker));
    }),
  );

  /** @type {Set<string>} */
  const names = new Set();
  /** @param {ts.Node} node */
  function collect(node) {
    if ((ts.isClassElement(node) || ts.isTypeElement(node)) && node.name) {
      names.add(node.name.getText());
    }
    node.forEachChild(collect);
  }
  // The loop reaches what it adds, so this follows mentions to any depth.
  for (const { declarations = [] } of reached) {
    for (const declaration of declarations) {
      collect(declaration);
      for (const symbol of mentionedBy(declaration, checker)) reached.add(symbol);
    }
  }
  return names;
}
