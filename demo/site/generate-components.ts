import { HostTree, type Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing';
import { join } from 'node:path';
import { LIBRARIES } from '../../schematics/looks/libraries.fixture';
import { parseCommand } from '../../scripts/manual/generator-commands';
import { ROOT } from '../../scripts/run.mjs';
import type { Look } from '../src/app/looks';

/**
 * The selector prefix of a look's components. Angular tells components apart by selector and
 * markup, so two looks of one calendar would otherwise get each other's styles.
 */
export const prefixOf = (look: Look): string => (look === 'plain' ? 'app' : look);

/** The files that the built package generates for these commands, in one app with this look. */
export async function generateComponents(
  commands: Iterable<string>,
  look: Look,
): Promise<Map<string, string>> {
  const runner = new SchematicTestRunner('smk-datepicker', join(ROOT, 'collection.json'));
  let tree: Tree = new HostTree();
  tree.create('package.json', JSON.stringify({ dependencies: LIBRARIES }));

  for (const command of commands) {
    const { schematic, options } = parseCommand(command);
    if (schematic !== 'plugin') Object.assign(options, { ui: look, prefix: prefixOf(look) });
    tree = await runner.runSchematic(schematic, options, tree).catch((cause: Error) => {
      throw new Error(`"${command}" failed in the look ${look}: ${cause.message}`, { cause });
    });
  }

  const files = new Map<string, string>();
  tree.getDir('app').visit((path) => files.set(path.slice('/app/'.length), tree.readText(path)));
  return files;
}
