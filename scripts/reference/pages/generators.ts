import { isDeepStrictEqual } from 'node:util';
import { blocks, code, codeList, table } from '../markdown';
import type { Source } from '../source';

interface Schematic {
  readonly description: string;
  readonly schema: string;
  readonly aliases?: readonly string[];
  readonly private?: boolean;
}

interface Option {
  readonly type: string;
  readonly description?: string;
  readonly enum?: readonly string[];
  readonly alias?: string;
  readonly default?: string | boolean;
  readonly $default?: { readonly $source: string };
}

interface Schema {
  readonly properties: Readonly<Record<string, Option>>;
  readonly required?: readonly string[];
}

type Entry = readonly [name: string, option: Option];

const INTRODUCTION = `# Generator options

The commands of \`smk-datepicker\` and their options. [Generators](../generators.md) has examples,
and explains the value types and the names.

Turn a boolean option on with its name, as in \`--flat\`. Turn it off with \`--no-flat\`.`;

/** The options that these generators have in common are listed once. */
const COMPONENTS = ['picker', 'presets', 'timepicker'];

export function generatorsPage(source: Source): string {
  const collection: Record<string, Schematic> = JSON.parse(
    source.read('collection.json'),
  ).schematics;
  const schemaOf = (name: string): Schema =>
    JSON.parse(source.read(collection[name].schema.replace('./dist/', '')));
  const isShared = ([option, definition]: Entry) =>
    COMPONENTS.every((name) => isDeepStrictEqual(schemaOf(name).properties[option], definition));

  const sections = Object.entries(collection)
    .filter(([, schematic]) => !schematic.private)
    .map(([name, { description, aliases }]) => {
      const schema = schemaOf(name);
      const isComponent = COMPONENTS.includes(name);
      const own = Object.entries(schema.properties).filter((it) => !isComponent || !isShared(it));
      return blocks(
        `## \`${name}\``,
        `\`\`\`text\n${commandOf(name, schema)}\n\`\`\``,
        markCode(description) + (aliases ? ` Its alias is ${codeList(aliases)}.` : ''),
        optionTable(source, name, own),
        isComponent
          ? 'It also takes the [options of all components](#options-of-all-components).'
          : '',
      );
    });

  return blocks(
    INTRODUCTION,
    sections,
    '## Options of all components',
    `Each of ${codeList(COMPONENTS)} takes these.`,
    optionTable(source, 'picker', Object.entries(schemaOf('picker').properties).filter(isShared)),
  );
}

const isArgument = (option: Option) => option.$default?.$source === 'argv';

function commandOf(name: string, { properties, required }: Schema): string {
  if (name === 'ng-add') return 'ng add smk-datepicker';
  const names = Object.keys(properties)
    .filter((option) => isArgument(properties[option]))
    .map((option) => (required?.includes(option) ? `<${option}>` : `[${option}]`));
  return [`ng g smk-datepicker:${name}`, ...names].join(' ');
}

function optionTable(source: Source, schematic: string, options: readonly Entry[]): string {
  const rows = options.map(([name, option]) => {
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    if (!option.description) {
      source.problems.add(
        `${flag} is not described. Add a description to the schema of ${schematic}.`,
      );
    }
    // `--help` prints a description as it is, so the default is a sentence in it.
    const [meaning, stated] = splitDefault(option.description ?? '');
    return [
      codeList([isArgument(option) ? name : flag, ...(option.alias ? [`-${option.alias}`] : [])]),
      option.enum ? codeList(option.enum) : option.type,
      option.default === undefined
        ? markCode(capitalize(stated, option))
        : code(String(option.default)),
      markCode(meaning),
    ];
  });
  return table(['Option', 'Values', 'Default', 'Meaning'], rows);
}

function splitDefault(description: string): [meaning: string, stated: string] {
  const [sentence = '', stated = ''] = / By default,? (.*?)\.(?= |$)/.exec(description) ?? [];
  return [description.replace(sentence, ''), stated];
}

/** Begins a default with a capital letter, unless it begins with one of the option's values. */
const capitalize = (text: string, option: Option) =>
  text.replace(/^\w+/, (word) =>
    option.enum?.includes(word) ? code(word) : word[0].toUpperCase() + word.slice(1),
  );

/** Puts the flags, markup and functions in a plain text into code spans. */
const markCode = (text: string) => text.replace(/--[\w=-]+|<[^>]+>|\w+\(\)/g, code);
