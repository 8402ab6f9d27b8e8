import type { Element, Markup, View } from '../markup/parse-markup';
import { attributeOf, attributesOf, viewsAround } from '../markup/query';
import { type Use, usesOf } from '../markup/tokens';

export type PickerKind = 'date' | 'range' | 'time' | 'calendar';

/** The elements that together are one of Material's pickers. */
export interface Picker {
  readonly kind: PickerKind;
  /** The element that the report points to. */
  readonly first: Element;
  /** `mat-datepicker` or its like. It is missing if the template does not have it. */
  readonly popup?: Element;
  /** The elements that are bound to the popup: inputs, or a `mat-date-range-input`. */
  readonly fields: readonly Element[];
  readonly toggles: readonly Element[];
  /** Where the template names the popup, other than to bind those. */
  readonly uses: readonly Use[];
}

const POPUPS: Readonly<Record<string, PickerKind | undefined>> = {
  'mat-datepicker': 'date',
  'mat-date-range-picker': 'range',
  'mat-timepicker': 'time',
  'mat-calendar': 'calendar',
};

/** The attribute by which each kind of field names its popup. */
export const LINKS = {
  date: 'matDatepicker',
  range: 'rangePicker',
  time: 'matTimepicker',
} as const;

const isToggle = ({ name }: Element): boolean => /^mat-(date|time)picker-toggle$/.test(name);

function kindOfField(element: Element): keyof typeof LINKS | undefined {
  if (element.name === 'mat-date-range-input') return 'range';
  if (element.name !== 'input') return undefined;
  return (['date', 'time'] as const).find((kind) => attributeOf(element, LINKS[kind], 'input'));
}

/** A template's pickers, in the order of the source. */
export function findPickers(markup: Markup): Picker[] {
  const fields = markup.elements.filter(kindOfField);
  const linked = markup.elements.flatMap((popup): Picker[] => {
    const kind = POPUPS[popup.name];
    if (!kind) return [];
    const uses = usesOfElement(markup, popup);
    const linkOf = (element: Element) =>
      attributeOf(element, isToggle(element) ? 'for' : LINKS[kindOfField(element)!], 'input');
    const isBound = (element: Element) =>
      uses.some(({ expression, token }) => {
        const bare = expression.text.replace(/\s|\$any\(|\)/g, '');
        return (
          expression.attribute === linkOf(element) && !!expression.attribute && bare === token.text
        );
      });
    const own = fields.filter((it) => kindOfField(it) === kind && isBound(it));
    const toggles = markup.elements.filter((it) => isToggle(it) && isBound(it));
    const links = [...own, ...toggles].map(linkOf);
    const others = uses.filter(
      ({ expression: { attribute } }) => !attribute || !links.includes(attribute),
    );
    return [{ kind, first: own[0] ?? popup, popup, fields: own, toggles, uses: others }];
  });
  const alone = fields
    .filter((field) => !linked.some((picker) => picker.fields.includes(field)))
    .map((field) => ({
      kind: kindOfField(field)!,
      first: field,
      fields: [field],
      toggles: [],
      uses: [],
    }));
  return [...linked, ...alone].sort((a, b) => a.first.start - b.first.start);
}

/** Where the template names an element by one of its references. */
export function usesOfElement({ elements, expressions }: Markup, element: Element): Use[] {
  const declaresIn = (view: View, name: string) =>
    elements.find((it) => it.view === view && attributeOf(it, name, 'reference'));
  const meant = (name: string, from: View) =>
    viewsAround(from)
      .map((view) => declaresIn(view, name))
      .find(Boolean);
  return attributesOf(element, 'reference').flatMap(({ name }) =>
    expressions
      .flatMap((expression) => usesOf(name, expression))
      .filter(({ expression }) => meant(name, expression.view) === element),
  );
}
