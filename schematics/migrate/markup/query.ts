import type { Attribute, AttributeKind, Element, Markup, View } from './parse-markup';

/** An element's attribute of a name. Without kinds, one that gives a value. */
export function attributeOf(
  element: Element | undefined,
  name: string,
  ...kinds: AttributeKind[]
): Attribute | undefined {
  const wanted = kinds.length ? kinds : ['text', 'input', 'twoWay'];
  return element?.attributes.find((it) => it.name === name && wanted.includes(it.kind));
}

/** An element's attributes of a kind. */
export const attributesOf = (element: Element | undefined, kind: AttributeKind): Attribute[] =>
  element?.attributes.filter((it) => it.kind === kind) ?? [];

/** The text that an attribute always has, be it written as text or bound as a literal. */
export function literalOf({ kind, value }: Attribute): string | undefined {
  if (kind === 'text') return value.includes('{{') ? undefined : value;
  return /^\s*(?:'([^'\\]*)'|(true|false|\d+))\s*$/
    .exec(value)
    ?.slice(1)
    .find((it) => it !== undefined);
}

/** What a boolean attribute always is, if that is known. */
export function flagOf(attribute: Attribute | undefined): boolean | undefined {
  const literal = attribute && literalOf(attribute);
  return literal === undefined ? undefined : literal !== 'false';
}

/** The elements around an element, nearest first. */
export const ancestorsOf = ({ parent }: Element): Element[] =>
  parent ? [parent, ...ancestorsOf(parent)] : [];

/** The elements inside an element, in the order of the source. */
export const descendantsOf = ({ elements }: Markup, element: Element): Element[] =>
  elements.filter((it) => ancestorsOf(it).includes(element));

/** A view and those around it, nearest first. */
export const viewsAround = (view: View): View[] => [
  view,
  ...(view.parent ? viewsAround(view.parent) : []),
];

/** Whether a view is another, or lies inside it. */
export const isWithin = (view: View, outer: View): boolean => viewsAround(view).includes(outer);
