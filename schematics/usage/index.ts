import { type Rule, type SchematicContext, SchematicsException } from '@angular-devkit/schematics';
import { RunSchematicTask } from '@angular-devkit/schematics/tasks';
import { pendingInstall } from '../workspace/dependencies';

interface Ending {
  readonly text: string;
  readonly fails?: boolean;
}

/** Prints lines when the command ends: after the list of files, and only if they were written. */
export function printAtEnd(context: SchematicContext, lines: readonly string[]): void {
  endWith(context, { text: lines.join('\n') });
}

/** Fails with these last lines once the files are written. An error thrown earlier would drop them. */
export function failAtEnd(context: SchematicContext, lines: readonly string[]): void {
  endWith(context, { text: lines.join('\n'), fails: true });
}

function endWith(context: SchematicContext, ending: Ending): void {
  context.addTask(new RunSchematicTask('usage', ending), pendingInstall(context));
}

/** The private schematic behind `printAtEnd` and `failAtEnd`. */
export default function usage({ text, fails }: Ending): Rule {
  return (_, { logger }) => {
    if (fails) throw new SchematicsException(`\n${text}`);
    logger.info(`\n${text}\n`);
  };
}
