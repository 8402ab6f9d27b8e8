import ts from 'typescript';
import { propertyValue } from '../../source/syntax';
import { POPUP_KINDS, type PopupKind } from '../popups';
import type { Remaining } from '../remaining';
import type { Changes } from '../sources/changes';
import type { WorkspaceSources } from '../sources/workspace-sources';
import type { Survey } from '../survey';

/** What a template imports for Material's pickers. */
const IMPORTS: Record<PopupKind, RegExp> = {
  date: /^Mat(Datepicker(Module|Input|Toggle(Icon)?|Actions|Apply|Cancel)?|DateRange(Input|Picker)|(Start|End)Date|Calendar)$/,
  time: /^MatTimepicker(Module|Input|Toggle)?$/,
};

/** The items of some files' lists that import Material's pickers of a kind. */
function importsIn(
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

/** Material's modules and directives, in the lists whose templates no longer use them. */
export function unusedImports({ scope, sources, files }: Survey, remaining: Remaining): ts.Node[] {
  return POPUP_KINDS.flatMap((kind) => {
    const templates = remaining.conversions
      .filter((it) => it.popupKind === kind)
      .map(({ template }) => template);
    // A library's modules may serve templates that are not in this workspace.
    if (templates.length && !remaining.anywhere([kind]) && !scope.project.isLibrary) {
      return importsIn(
        sources,
        kind,
        files.filter(({ fileName }) => scope.owns(fileName)),
      );
    }
    const lists = templates
      .filter((it) => !remaining.hasTheirs(it, [kind]))
      .flatMap(({ components }) =>
        components.flatMap(({ metadata }) => propertyValue(metadata, 'imports') ?? []),
      );
    return importsIn(sources, kind, lists);
  });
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
    else if (ts.isPropertyAssignment(owner) && ts.isDecorator(owner.parent.parent.parent)) {
      changes.remove(owner);
    }
    // An empty array would leave its variable with no type.
    else if (!ts.isVariableDeclaration(owner) || owner.type) changes.remove(item);
  }
}
