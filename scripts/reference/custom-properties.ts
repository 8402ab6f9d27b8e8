import { type CssNode, parse, walk } from 'css-tree';
import type { Source } from './source';

const PUBLIC_PROPERTY = /--(?:datepicker|smk)-[a-z][\w-]*/g;

/** The public custom properties that some stylesheets set or read. */
export const propertiesIn = (source: Source, sheets: readonly string[]): string[] =>
  sheets.flatMap(
    (path) =>
      source
        .read(path)
        .replace(/\/\*[^]*?\*\//g, '')
        .match(PUBLIC_PROPERTY) ?? [],
  );

/** Each property's default: its fallback in the first `var()` that reads it. */
export function defaultsIn(source: Source, sheets: readonly string[]): Map<string, string> {
  const css = sheets.map((path) => source.read(path)).join('\n');
  const textOf = ({ loc }: CssNode) =>
    css.slice(loc!.start.offset, loc!.end.offset).replace(/\s+/g, ' ').trim();
  const [fallbacks, values] = [new Map<string, string>(), new Map<string, string>()];
  const keepFirst = (map: Map<string, string>, name: string, node: CssNode) =>
    map.has(name) || map.set(name, textOf(node));

  walk(parse(css, { positions: true, parseCustomProperty: true }), (node) => {
    if (node.type === 'Declaration') keepFirst(values, node.property, node.value);
    if (node.type !== 'Function' || node.name !== 'var') return;
    const [name, , fallback] = node.children.toArray();
    if (fallback) keepFirst(fallbacks, textOf(name), fallback);
  });

  /** Replaces each private property, such as `--_muted`, with the public one that sets it. */
  const publish = (text: string): string =>
    text.replace(/var\((--_[\w-]+)\)/g, (whole, name: string) => {
      const value = values.get(name);
      const [, setter] = /^var\( ?(--datepicker-[\w-]+)/.exec(value ?? '') ?? [];
      return setter ? `var(${setter})` : value ? publish(value) : whole;
    });
  return new Map([...fallbacks].map(([name, text]) => [name, publish(text)]));
}
