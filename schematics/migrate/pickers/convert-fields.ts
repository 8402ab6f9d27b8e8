import type { Attribute, Element } from '../markup/parse-markup';
import { attributeOf, descendantsOf, flagOf, literalOf } from '../markup/query';
import { printAttribute, renamed } from '../markup/tag-edits';
import { Obstacle } from '../note';
import type { Conversion } from './conversion';
import { convertDateEvents, convertValue } from './convert-events';
import { LINKS } from './find-pickers';

const FORM_DIRECTIVES = ['formControl', 'formControlName', 'ngModel', 'formField'];

const partOf = (input: Element) =>
  attributeOf(input, 'matStartDate') ?? attributeOf(input, 'matEndDate');

/** A picker's `<input>` elements. */
export function inputsOf({ picker, template }: Conversion): Element[] {
  if (picker.kind !== 'range') return [...picker.fields];
  return picker.fields.flatMap((group) => descendantsOf(template.markup, group).filter(partOf));
}

/** Attaches the inputs to the popup of a reference. Gives the attributes that move to that popup. */
export function convertFields(conversion: Conversion, reference: string): string[] {
  const { picker } = conversion;
  const [moved, ...others] = picker.fields.map((field) => {
    if (picker.kind === 'range') return convertRange(conversion, field, reference);
    const link = attributeOf(field, LINKS[conversion.popupKind])!;
    conversion.tags.set(link, `[smkFor]="${reference}"`);
    return picker.kind === 'time'
      ? convertTimeInput(conversion, field)
      : convertDateInput(conversion, field);
  });
  if (others.some((it) => String(it) !== String(moved))) {
    throw new Obstacle('It serves several inputs, whose limits differ.');
  }
  conversion.needs.add('SmkFor');
  return moved;
}

/** Takes an attribute off its element, and gives what stands for it on the popup. */
function move(
  { tags }: Conversion,
  element: Element,
  name: string,
  convert: (it: Attribute) => string,
) {
  const attribute = tags.take(element, name);
  return attribute ? [convert(attribute)] : [];
}

function moveRules(conversion: Conversion, element: Element, filter: string): string[] {
  return [
    ...move(conversion, element, 'min', (it) => conversion.dateAttribute(it, 'minDate')),
    ...move(conversion, element, 'max', (it) => conversion.dateAttribute(it, 'maxDate')),
    ...move(conversion, element, filter, (it) =>
      conversion.piped(it, 'disabledDates', 'SmkAllowOnly'),
    ),
  ];
}

/** With an enabled popup, a disabled input means that the date is picked from the calendar. */
const isCalendarOnly = ({ picker }: Conversion) =>
  flagOf(attributeOf(picker.popup, 'disabled')) === false;

function keepCalendarOnly(conversion: Conversion, input: Element): string[] {
  if (!isCalendarOnly(conversion)) return [];
  const disabled = attributeOf(input, 'disabled');
  const canBeReadonly = disabled && !attributeOf(input, 'readonly');
  if (canBeReadonly) conversion.tags.set(disabled, asMatInput(conversion, disabled, 'readonly'));
  const mayBeDisabled = canBeReadonly
    ? false
    : disabled || FORM_DIRECTIVES.some((it) => attributeOf(input, it));
  return mayBeDisabled ? ['smkPickWhileDisabled'] : [];
}

function convertDateInput(conversion: Conversion, input: Element): string[] {
  conversion.tags.add(input, ...keepCalendarOnly(conversion, input));
  convertDateEvents(conversion, input);
  return moveRules(conversion, input, 'matDatepickerFilter');
}

function convertTimeInput(conversion: Conversion, input: Element): string[] {
  convertValue(conversion, input, 'value');
  const opensOnClick = conversion.tags.take(input, 'matTimepickerOpenOnClick');
  if (opensOnClick && !flagOf(opensOnClick)) {
    conversion.differs(input, 'A click on the input always opens the list.');
  }
  return [
    ...move(conversion, input, 'matTimepickerMin', (it) => conversion.dateAttribute(it, 'minTime')),
    ...move(conversion, input, 'matTimepickerMax', (it) => conversion.dateAttribute(it, 'maxTime')),
  ];
}

function convertRange(conversion: Conversion, group: Element, reference: string): string[] {
  const { tags, needs } = conversion;
  tags.rename(group, 'smk-mat-inputs');
  needs.add('SmkMatInputs').add('MatInput');
  tags.take(group, LINKS.range);
  const separator = tags.take(group, 'separator');
  if (separator && literalOf(separator) !== '–') {
    conversion.differs(group, 'The separator between the inputs is a dash.');
  }

  const disabled = attributeOf(group, 'disabled');
  const isReadonly = disabled && isCalendarOnly(conversion);
  if (isReadonly) tags.set(disabled);
  for (const input of descendantsOf(conversion.template.markup, group).filter(partOf)) {
    const part = partOf(input)!;
    const inherited =
      isReadonly && !attributeOf(input, 'readonly') && !attributeOf(input, 'disabled')
        ? [asMatInput(conversion, disabled, 'readonly')]
        : [];
    if (!attributeOf(input, 'matInput')) loosenBindings(conversion, input);
    tags.set(
      part,
      ...(attributeOf(input, 'matInput') ? [] : ['matInput']),
      `[smkFor]="${reference}"`,
      `smkPart="${part.name === 'matStartDate' ? 'start' : 'end'}"`,
    );
    tags.add(input, ...inherited, ...keepCalendarOnly(conversion, input));
    convertDateEvents(conversion, input);
    const handler = ['dateChange', 'dateInput'].find((it) => attributeOf(input, it, 'output'));
    if (handler && part.name === 'matStartDate') {
      conversion.differs(
        input,
        `After a pick, (${handler}) runs when the end is set too, so it must not reset the end.`,
        'ranges',
      );
    }
  }
  conversion.differs(
    group,
    'A pick sets both ends at once. The popup has buttons that leave an end open.',
    'ranges',
  );
  return [
    ...(disabled && !isReadonly ? [disabled.source] : []),
    ...moveRules(conversion, group, 'dateFilter'),
    ...moveComparison(conversion, group),
  ];
}

/** `matInput` has inputs of these names, and they refuse `null` and `undefined`, which the DOM takes. */
const MAT_INPUTS = [
  'id',
  'name',
  'placeholder',
  'aria-describedby',
  'readonly',
  'required',
  'disabled',
];

function loosenBindings(conversion: Conversion, input: Element): void {
  const names = MAT_INPUTS.filter((it) => it !== 'disabled' || !isCalendarOnly(conversion));
  for (const attribute of names.flatMap((it) => attributeOf(input, it, 'input') ?? [])) {
    conversion.tags.set(attribute, asMatInput(conversion, attribute));
  }
}

function asMatInput({ types }: Conversion, attribute: Attribute, name = attribute.name): string {
  const { kind, value } = attribute;
  const fits = types.namesOf(value)?.every((it) => ['string', 'boolean', 'any'].includes(it));
  const isPlain =
    kind === 'text' ||
    fits ||
    literalOf(attribute) !== undefined ||
    /\|\s*trans(late|loco)\s*$/.test(value);
  return isPlain ? renamed(attribute, name) : printAttribute(`[${name}]`, `$any(${value.trim()})`);
}

/** Takes an element's two ends of a comparison off it, and gives the attribute that has both. */
export function moveComparison(conversion: Conversion, element: Element): string[] {
  const ends = ['comparisonStart', 'comparisonEnd'].flatMap((name) =>
    move(conversion, element, name, ({ kind, value }) => {
      const code = kind === 'text' ? `'${value}'` : conversion.asDate(value).trim();
      // Calls are not narrowed by the condition before them.
      return code.includes('(') && !code.startsWith('$any') ? `$any(${code})` : code;
    }),
  );
  const [start, end] = ends;
  if (!start || !end) return [];
  return [
    printAttribute('[comparison]', `${start} && ${end} ? { start: ${start}, end: ${end} } : null`),
  ];
}
