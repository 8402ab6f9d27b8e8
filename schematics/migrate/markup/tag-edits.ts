import { type Edit, wholeLines } from '../../source/text-file';
import type { Attribute, Element, Span } from './parse-markup';
import { attributeOf } from './query';

/** An attribute's source, in whichever quotes its value leaves free. */
export function printAttribute(name: string, value: string): string {
  if (!value.includes('"')) return `${name}="${value}"`;
  return value.includes("'")
    ? `${name}="${value.replaceAll('"', '&quot;')}"`
    : `${name}='${value}'`;
}

/** An attribute's source under another name. */
export const renamed = ({ source, name }: Attribute, to: string): string =>
  source.replace(name, to);

/** Collects edits to a template's tags, which keep the layout around them. */
export class TagEdits {
  readonly edits: Edit[] = [];

  constructor(private readonly text: string) {}

  replace({ start, end }: Span, text: string): void {
    this.edits.push({ start, end, text });
  }

  rename({ name, start, content }: Element, to: string): void {
    const starts = [start + '<'.length, ...(content ? [content.end + '</'.length] : [])];
    for (const at of starts) this.replace({ start: at, end: at + name.length }, to);
  }

  /** Puts attributes in the place of one, or removes it if there are none. */
  set(attribute: Attribute, ...sources: string[]): void {
    const space = this.#spaceBefore(attribute);
    if (sources.length) this.replace(attribute, sources.join(space || ' '));
    else this.replace({ start: attribute.start - space.length, end: attribute.end }, '');
  }

  /** Removes an element's attribute of a name, if it has one, and gives it. */
  take(element: Element, name: string): Attribute | undefined {
    const attribute = attributeOf(element, name);
    if (attribute) this.set(attribute);
    return attribute;
  }

  /** Adds attributes at the end of a tag, each on a line if the last one has its own. */
  add({ name, start, attributes }: Element, ...sources: string[]): void {
    const last = attributes.at(-1);
    const space = (last && this.#spaceBefore(last)) || ' ';
    const text = sources.map((it) => space + it).join('');
    this.edits.push({ start: last?.end ?? start + `<${name}`.length, text });
  }

  remove({ start, end }: Span): void {
    const endsLine = /^\r?\n/.test(this.text.slice(end));
    const from = endsLine ? start - this.#spaceBefore({ start, end }).length : start;
    this.replace(wholeLines(this.text, start, end) ?? { start: from, end }, '');
  }

  /** Puts markup after an element, on a line of its own if the element begins one. */
  insertAfter(element: Element, markup: string): void {
    const indent = /\n[ \t]*$/.exec(this.#spaceBefore(element))?.[0] ?? '';
    this.edits.push({ start: element.end, text: indent + markup });
  }

  #spaceBefore({ start }: Span): string {
    let from = start;
    while (/\s/.test(this.text[from - 1])) from--;
    return this.text.slice(from, start);
  }
}
