import type { Attributes } from './look';

const START_TAG = /<([a-z][\w-]*)((?:"[^"]*"|[^">])*?)\s*(\/?)>/g;
const ATTRIBUTE = /[^\s="]+(?:="[^"]*")?/g;
const LINE_WIDTH = 100;

/** Gives the elements of a template's markup their attributes. It is not meant for users' markup. */
export function setAttributes(markup: string, entries: Attributes): string {
  const changed = markup.replace(
    START_TAG,
    (tag, name: string, list: string, slash: string, at: number) => {
      const own: string[] = list.match(ATTRIBUTE) ?? [];
      const selectors = [name, ...own.flatMap(selectorsOf)];
      const [, given] =
        Object.entries(entries).find(([key]) =>
          key.split(' ').every((it) => selectors.includes(it)),
        ) ?? [];
      if (given === undefined) return tag;

      const added: string[] = given.match(ATTRIBUTE) ?? [];
      const kept = added.some(isClass) ? own.filter((it) => !isClass(it)) : own;
      const all = [...kept, ...added].filter((it) => it !== 'class=""');
      const before = markup.slice(markup.lastIndexOf('\n', at) + 1, at);
      const line = `<${[name, ...all].join(' ')}${slash && ' /'}>`;
      if (before.length + line.length <= LINE_WIDTH) return line;
      const indent = `\n${/^ */.exec(before)?.[0]}`;
      return `<${[name, ...all].join(`${indent}  `)}${indent}${slash}>`;
    },
  );
  // What follows a start tag of several lines gets a line of its own.
  return changed.replace(/^( *)>(.+)(<\/\w+>)$/gm, '$1>\n$1  $2\n$1$3');
}

const isClass = (attribute: string) => attribute.startsWith('class=');

function selectorsOf(attribute: string): string[] {
  const [name, value = ''] = attribute.replace(/[[\]"]/g, '').split(/=(.*)/s);
  return name === 'class' ? value.split(' ').map((it) => `.${it}`) : [name, `${name}=${value}`];
}
