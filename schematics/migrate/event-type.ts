import ts from 'typescript';
import { usesInput } from './pickers/convert-events';
import type { Scope } from './scope';
import type { Changes } from './sources/changes';
import { pathOf, type WorkspaceSources } from './sources/workspace-sources';

/**
 * The places that name `MatDatepickerInputEvent`. Material's events fit our type too, so it can stand
 * there whichever pickers stay. But it must stand in all of them, or values would not pass between them.
 */
export class EventTypes {
  readonly canBeReplaced: boolean;
  readonly #uses: ts.Identifier[];

  constructor(sources: WorkspaceSources, scope: Scope) {
    const files = sources.sources.filter(({ fileName }) => scope.concerns(fileName));
    this.#uses = sources.usesOf(/^MatDatepickerInputEvent$/, files);
    this.canBeReplaced = this.#uses.every((use) => {
      const parameter = ts.findAncestor(use, ts.isParameter);
      return (
        ts.isTypeReferenceNode(use.parent) &&
        scope.includes(pathOf(use)) &&
        !(parameter && usesInput(parameter))
      );
    });
  }

  replace(changes: Changes): void {
    for (const use of this.#uses) {
      const name = changes.use(use, 'type DateInputEvent', 'smk-datepicker/material');
      const [first, second] = (use.parent as ts.TypeReferenceNode).typeArguments ?? [];
      changes.edit(pathOf(use), { start: use.getStart(), end: use.end, text: name });
      if (second) changes.edit(pathOf(use), { start: first.end, end: second.end, text: '' });
    }
  }
}
