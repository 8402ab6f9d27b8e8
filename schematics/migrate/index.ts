import type { Rule } from '@angular-devkit/schematics';
import { checkLibrary } from '../looks/libraries';
import { printAtEnd } from '../usage';
import { isDryRun } from '../workspace/create-files';
import { checkAngularVersion } from '../workspace/dependencies';
import { keepFormatting } from './keep-formatting';
import { Migration } from './migration';
import { type MigrateOptions, Scope } from './scope';

/** `ng generate smk-datepicker:migrate`. */
export default function migrate(options: MigrateOptions): Rule {
  return (tree, context) => {
    checkAngularVersion(tree);
    const scope = new Scope(tree, options);
    checkLibrary(tree, 'material', 'migrate');

    const migration = new Migration(tree, context, scope);
    migration.run();
    keepFormatting(tree, context, migration.changes.commit());

    const lines = migration.report.lines(tree, migration.converted.size);
    // A dry run has no tasks, and so no end to print at.
    if (isDryRun(context)) context.logger.info(`${lines.join('\n')}\n`);
    else printAtEnd(context, lines);
  };
}
