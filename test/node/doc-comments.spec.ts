import ts from 'typescript';
import { isHidden, resolve } from '../../scripts/api-report/declarations.mjs';
import { entryPoints } from '../../scripts/api-report/report.mjs';

/** The exported classes of the built package, each with the members that an editor offers. */
function exportedClasses() {
  const files = entryPoints().map(([, file]) => file);
  const program = ts.createProgram(files, { module: ts.ModuleKind.Preserve, types: [] });
  const checker = program.getTypeChecker();
  const isOffered = (node: ts.Node) =>
    !isHidden(node) && !node.getSourceFile().fileName.includes('/node_modules/');

  return files
    .flatMap((file) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!),
    )
    .map((symbol) => resolve(symbol, checker))
    .filter(({ flags }) => flags & ts.SymbolFlags.Class)
    .flatMap((type) =>
      checker
        .getDeclaredTypeOfSymbol(type)
        .getProperties()
        .filter(({ declarations }) => declarations?.every(isOffered))
        .map((member) => ({
          name: `${type.name}.${member.name}`,
          comment: ts.displayPartsToString(member.getDocumentationComment(checker)),
        })),
    );
}

describe('Every public input, output and method', () => {
  it('has a doc comment', () => {
    const members = exportedClasses();

    expect(members.map(({ name }) => name)).toContain('SmkDatepicker.minDate');
    expect(members.filter(({ comment }) => !comment).map(({ name }) => name)).toEqual([]);
  }, 120_000);
});
