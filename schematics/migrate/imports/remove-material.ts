import ts from 'typescript';
import { propertyValue } from '../../source/syntax';
import type { PopupKind } from '../popups';
import type { Changes } from '../sources/changes';
import type { Decorated, WorkspaceSources } from '../sources/workspace-sources';

/** What a template imports for Material's pickers. */
const IMPORTS: Record<PopupKind, RegExp> = {
  date: /^Mat(Datepicker(Module|Input|Toggle(Icon)?|Actions|Apply|Cancel)?|DateRange(Input|Picker)|(Start|End)Date|Calendar)$/,
  time: /^MatTimepicker(Module|Input|Toggle)?$/,
};

/** The items of some files' lists that import Material's pickers of a kind. */
export function importsIn(
  sources: WorkspaceSources,
  kind: PopupKind,
  roots: readonly ts.Node[],
): ts.Node[] {
  return sources.usesOf(IMPORTS[kind], roots).filter(({ parent }) => {
    const property = ts.findAncestor(parent, ts.isPropertyAssignment)?.name.getText();
    const isList = ts.isArrayLiteralExpression(parent) && property !== 'deps';
    return (
      isList ||
      (ts.isCallExpression(parent) && parent.expression.getText() === 'importProvidersFrom')
    );
  });
}

/** The same for a standalone component's own list. */
export function importsOf(
  sources: WorkspaceSources,
  kind: PopupKind,
  { metadata }: Decorated,
): ts.Node[] {
  const list = propertyValue(metadata, 'imports');
  return list ? importsIn(sources, kind, [list]) : [];
}

/** Takes items out of their lists, and a list that this empties out of its decorator. */
export function removeItems(changes: Changes, items: readonly ts.Node[]): void {
  for (const item of items) {
    const { parent: list } = item;
    const all = ts.isCallExpression(list)
      ? list.arguments
      : ts.isArrayLiteralExpression(list) && list.elements;
    if (!all) continue;
    const { parent: owner } = list;
    if (all.some((it) => !items.includes(it)) || changes.addsTo(list)) changes.remove(item);
    else if (ts.isCallExpression(list)) removeItems(changes, [list]);
    else if (ts.isPropertyAssignment(owner) && ts.isDecorator(owner.parent.parent.parent))
      changes.remove(owner);
    // An empty array would leave its variable with no type.
    else if (!ts.isVariableDeclaration(owner) || owner.type) changes.remove(item);
  }
}
