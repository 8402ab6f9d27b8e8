import { strings } from '@angular-devkit/schematics';
import { parseArgs } from 'node:util';

const COMMAND = /ng g(?:enerate)? smk-datepicker:(?:(?:date|time)?picker|presets|plugin)\b[^#\n]*/g;
const OPTIONS_WITH_VALUES = ['mode', 'value-type', 'kind', 'style', 'prefix', 'selector', 'type'];

/** What generates the files that an example can import although its page shows no command. */
export const DEFAULT_COMMANDS = ['picker', 'presets', 'timepicker'].map(
  (schematic) => `ng g smk-datepicker:${schematic}`,
);

/** The commands of a shell block that generate a component or a plugin. */
export function commandsIn(script: string): string[] {
  return [...script.matchAll(COMMAND)].map(([command]) => command.trim());
}

/** A command's schematic, and options that write its files, and nothing else, into `app/`. */
export function parseCommand(command: string) {
  const { values, positionals } = parseArgs({
    args: command.split('smk-datepicker:')[1].split(/\s+/),
    options: Object.fromEntries(OPTIONS_WITH_VALUES.map((name) => [name, { type: 'string' }])),
    strict: false,
    allowNegative: true,
  });
  const [schematic, name] = positionals;
  const options: Record<string, unknown> = {
    ...Object.fromEntries(Object.entries(values).map(([key, v]) => [strings.camelize(key), v])),
    ...(name && { name }),
    ...(values['features'] && { features: [values['features']] }),
    ...(schematic === 'plugin' && { provide: false }),
    path: 'app',
    skipTests: true,
  };
  return { schematic, options };
}
