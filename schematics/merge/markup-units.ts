import { commentOf, endOf, type Unit } from './unit';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
const STRING = String.raw`"[^"]*"|'[^']*'`;
const BLOCK = String.raw`@[a-z][a-z ]*\s*(?:\((?:${STRING}|[^"'])*?\))?\s*\{`;

/** What can stand between tags. The first that matches is taken. */
const CONTENT = new RegExp(
  String.raw`(\s*)(${[
    String.raw`<!--[^]*?-->`,
    String.raw`</[^>]*>`,
    String.raw`<[a-z][^\s/>]*`,
    String.raw`\{\{[^]*?\}\}`,
    String.raw`@let\s(?:${STRING}|[^;"'])*;`,
    BLOCK,
    String.raw`\}\s*(?=@(?:else|empty|placeholder|loading|error)\b)${BLOCK}`,
    String.raw`[{}]`,
    String.raw`\S(?:[^<@{}]*[^<@{}\s])?`,
  ].join('|')})`,
  'iy',
);
const IN_TAG = new RegExp(String.raw`(\s*)(/?>|(\S[^\s=/>]*)(?:\s*=\s*(${STRING}|[^\s>]*))?)`, 'y');

/** Cuts an Angular template into tags, attributes, blocks, bindings and text. */
export function markupUnits(html: string): Unit[] {
  const units: Unit[] = [];
  let position = 0;
  let tag: string | undefined;
  for (;;) {
    const pattern = tag ? IN_TAG : CONTENT;
    pattern.lastIndex = position;
    const match = pattern.exec(html);
    if (!match) return [...units, endOf(html.slice(position))];
    position = pattern.lastIndex;

    const [, gap, text, name, value = ''] = match;
    if (tag && name) {
      units.push({ gap, text, name, key: `${name}=${plain(value.replace(/^["']|["']$/g, ''))}` });
    } else if (tag) {
      const ends = text === '/>' || VOID.test(tag);
      const marks = ends ? ['-<', `-${tag}`] : ['-<'];
      units.push({ gap, text, marks, key: `${tag}${ends ? '/>' : '>'}` });
      tag = undefined;
    } else {
      units.push(contentUnit(gap, text));
      tag = /^<([a-z].*)/i.exec(text)?.[1];
    }
  }
}

function contentUnit(gap: string, text: string): Unit {
  if (text.startsWith('<!--')) return commentOf(gap, text);
  const [, slash, tag] = /^<(\/?)([a-z][^\s>]*)/i.exec(text) ?? [];
  const marks = tag
    ? slash
      ? [`-${tag}`]
      : [`+${tag}`, '+<']
    : text.startsWith('{{')
      ? []
      : [text.startsWith('}') ? '-{' : [], text.endsWith('{') ? '+{' : []].flat();
  return { gap, text, marks, key: plain(text), name: /^@let\s+\w+/.exec(text)?.[0] };
}

/** The words and signs of an expression or a text, without what a formatter may change. */
function plain(code: string): string {
  const tokens = code.replaceAll('"', "'").match(/'[^'\n]*'|[\p{L}\p{N}$_-]+|\S/gu) ?? [];
  return tokens.join(' ').replace(/ [,;](?= [)\]}]|$)/g, '');
}
