import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { publishedName } from '../lay-out-modules.mjs';

/**
 * How a directive appears in templates and in the DOM, as comment lines. Others give none.
 * @param {ts.Declaration} declaration
 */
export function describeDirective(declaration) {
  const member =
    ts.isClassDeclaration(declaration) &&
    declaration.members.find(({ name }) => name?.getText() === 'ɵdir');
  if (!member) return [];
  const { type } = /** @type {ts.PropertyDeclaration} */ (member);
  const { typeArguments = [] } = /** @type {ts.TypeReferenceNode} */ (type);
  const [, selector, exportAs, inputs, outputs] = typeArguments.map((node) => node.getText());

  // Attributes are in the compiled code only, as keys of an object. Each directive has a file to itself.
  const [, dist, module] =
    /(.*)\/core\/(.*)\.d\.ts$/.exec(declaration.getSourceFile().fileName) ?? [];
  const code = readFileSync(`${dist}/fesm2022/${publishedName(module)}`, 'utf8');
  /** @type {(text: string, pattern: RegExp) => string[]} */
  const all = (text, pattern) =>
    Array.from(text.matchAll(pattern), ([, ...parts]) => parts.join(''));
  const slots = all(
    code,
    /(?:"(?:attr\.)?data-slot": "|'data-slot': [^']*'|super\(')((?:\\.|[^"'])*)/g,
  ).flatMap((value) => (/^[\w-]+$/.test(value) ? value : all(value, /\\"([\w-]+)\\"/g)));

  return Object.entries({
    selector: all(selector, /"(.+)"/g),
    exportAs: all(exportAs, /"(\w+)"/g),
    inputs: all(inputs, /"alias": "([^"]+)"; "required": (?:false|(true))/g).map((name) =>
      name.replace(/true$/, ' (required)'),
    ),
    outputs: all(outputs, /: "(\w+)"/g),
    attributes: all(code, /["'](?:attr\.)?(data-(?!slot)[\w-]+)["']:/g),
    // A slot can end a name that an input begins.
    'data-slot': slots.map((slot) => slot.replace(/^-/, '*-')),
  })
    .filter(([, names]) => names.length)
    .map(([kind, names]) => `// ${kind}: ${[...new Set(names)].sort().join(', ')}`);
}
