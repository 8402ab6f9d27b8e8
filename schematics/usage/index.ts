import type { Rule, SchematicContext } from '@angular-devkit/schematics';
import { RunSchematicTask } from '@angular-devkit/schematics/tasks';
import { pendingInstall } from '../workspace/dependencies';

/** Prints lines when the command ends: after the list of files, and only if they were written. */
export function printAtEnd(context: SchematicContext, lines: readonly string[]): void {
  context.addTask(
    new RunSchematicTask('usage', { text: lines.join('\n') }),
    pendingInstall(context),
  );
}

/** The private schematic behind `printAtEnd`. */
export default function usage({ text }: { text: string }): Rule {
  return (_, { logger }) => logger.info(`\n${text}\n`);
}
