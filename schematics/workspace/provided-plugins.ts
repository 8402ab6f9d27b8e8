import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { callsOf, importedAs } from '../source/imports';
import { findAll, propertyValue } from '../source/syntax';
import { AppProgram } from './app-program';
import type { Project } from './projects';

/** Whether an application gives `provideDatepicker()` plugins or hooks, as far as its source shows. */
export function providesPlugins(tree: Tree, project?: Project): boolean {
  if (!project || project.isLibrary) return false;
  const app = new AppProgram(tree, project);
  const seen = new Set<ts.Node>();
  const isSet = (value?: ts.Expression) =>
    !!value && app.items(value).some((item) => !/^(null|undefined)$/.test(item.getText()));
  // The options may be an object, or a function or a signal that gives one.
  const hasPlugins = (options: ts.Expression): boolean =>
    findAll(app.resolve(options), ts.isObjectLiteralExpression).some((object) => {
      if (seen.has(object)) return false;
      seen.add(object);
      return (
        ['plugins', 'hooks'].some((name) => isSet(propertyValue(object, name))) ||
        object.properties.some((it) => ts.isSpreadAssignment(it) && hasPlugins(it.expression))
      );
    });
  return app.sources.some(
    (source) =>
      // It reads and writes text through hooks.
      importedAs(source, 'fromDateAdapter', 'smk-datepicker/material') ||
      callsOf(source, 'provideDatepicker', 'smk-datepicker').some((call) =>
        call.arguments.some(hasPlugins),
      ),
  );
}
