import type { Rule } from '@angular-devkit/schematics';
import { checkLibrary } from '../looks/libraries';
import { printAtEnd } from '../usage';
import { isDryRun } from '../workspace/create-files';
import { checkAngularVersion } from '../workspace/dependencies';
import { convertTemplates } from './convert-templates';
import { keepFormatting } from './keep-formatting';
import { Popups } from './popups';
import { Remaining } from './remaining';
import { Report } from './report';
import { type MigrateOptions, Scope } from './scope';
import { Changes } from './sources/changes';
import { surveyWorkspace } from './survey';
import { tidyUp } from './tidy-up';

/** `ng generate smk-datepicker:migrate`. */
export default function migrate(options: MigrateOptions): Rule {
  return (tree, context) => {
    checkAngularVersion(tree);
    const scope = new Scope(tree, options);
    checkLibrary(tree, 'material', 'migrate');

    const workspaceFile = tree.read('/angular.json');
    const survey = surveyWorkspace(tree, scope);
    const changes = new Changes(tree);
    const report = new Report(changes);
    const conversions = convertTemplates(
      survey,
      new Popups(tree, context, survey),
      changes,
      report,
    );
    if (conversions.length) {
      tidyUp(tree, survey, new Remaining(survey, conversions), changes, report);
    }
    const originals = changes.commit();
    if (workspaceFile && !workspaceFile.equals(tree.read('/angular.json')!)) {
      originals.set('/angular.json', workspaceFile);
    }
    keepFormatting(tree, context, originals);

    const lines = report.lines(tree, conversions.length);
    // A dry run has no tasks, and so no end to print at.
    if (isDryRun(context)) context.logger.info(`${lines.join('\n')}\n`);
    else printAtEnd(context, lines);
  };
}
