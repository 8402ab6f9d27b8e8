import ts from 'typescript';
import { findAll } from '../../source/syntax';
import { attributesOf } from '../markup/query';
import { type Use, usesOf } from '../markup/tokens';
import { Obstacle } from '../note';
import type { Conversion } from './conversion';
import { PICKER_CLASSES } from './obstacles';

/** The methods that our popups have too. */
const METHODS = ['open', 'close'];

/** Material's classes for each kind of picker. The first is the popup's. */
const CLASSES = {
  date: ['MatDatepicker', 'MatDatepickerInput', 'MatDatepickerToggle'],
  range: [
    'MatDateRangePicker',
    'MatDateRangeInput',
    'MatStartDate',
    'MatEndDate',
    'MatDatepickerToggle',
  ],
  time: ['MatTimepicker', 'MatTimepickerInput', 'MatTimepickerToggle'],
  calendar: ['MatCalendar'],
};

const isCall = ({ members, next }: Use, names: string[]) =>
  members.length === 1 && names.includes(members[0].text) && next?.text === '(';

/** Converts what the template and the class do with the popup, if they only open and close it. */
export function convertReferences(conversion: Conversion): void {
  const { picker, tags } = conversion;
  for (const use of picker.uses) {
    if (isCall(use, picker.kind === 'time' ? [...METHODS, 'isOpen'] : METHODS)) continue;
    const [member, ...deeper] = use.members;
    const isRead = !deeper.length && use.next?.text !== '=';
    if (member?.text !== 'opened' || !isRead || picker.kind === 'time') {
      const what = member ? `reads its ${member.text}` : 'hands it to code';
      throw new Obstacle(`The template ${what}: ${use.expression.text.trim()}`, 'pickers-in-code');
    }
    tags.replace(member, 'controller.isOpen()');
  }
  for (const owner of conversion.classes) {
    for (const query of findAll(owner, ts.isCallExpression).filter(isViewQuery)) {
      convertQuery(conversion, query);
    }
  }
}

const isViewQuery = ({ expression }: ts.CallExpression) =>
  /^viewChild(ren)?(\.required)?$/i.test(expression.getText());

function convertQuery(conversion: Conversion, query: ts.CallExpression): void {
  const { picker, template, setting } = conversion;
  const { sources } = setting;
  const [popupClass] = CLASSES[picker.kind];
  const parts = [
    picker.popup,
    ...picker.toggles,
    ...picker.fields.filter((it) => it.name !== 'input'),
  ];
  const [locator] = query.arguments;
  const resolved = locator && sources.resolve(locator);
  const byName = (element = picker.popup) =>
    !!resolved &&
    ts.isStringLiteralLike(resolved) &&
    attributesOf(element, 'reference').some(({ name }) => name === resolved.text);
  const classes = sources
    .usesOf(PICKER_CLASSES, query.arguments)
    .map((it) => sources.angularName(it)!);
  const isByClass = !!resolved && !ts.isStringLiteralLike(resolved) && classes.includes(popupClass);
  const readsPart = classes.some((name) => CLASSES[picker.kind].includes(name));
  const isOfOther = !!resolved && ts.isStringLiteralLike(resolved) && !picker.fields.some(byName);
  if (!parts.some(byName) && (!readsPart || isOfOther)) return;

  const member = ts.findAncestor(query, ts.isClassElement)!;
  const name = member.name?.getText() ?? '';
  const popups = template.markup.elements.filter(({ name }) => name === picker.popup?.name);
  const isSimple =
    (byName() || isByClass) &&
    popups.filter((it) => isByClass || byName(it)).length === 1 &&
    picker.kind !== 'calendar' &&
    ts.isPropertyDeclaration(member) &&
    !/children/i.test(query.expression.getText()) &&
    template.components.length === 1 &&
    member.parent === template.components[0].node;
  if (!isSimple || !isOnlyOpened(conversion, member)) {
    throw new Obstacle(`The class queries it, as ${name}.`, 'pickers-in-code');
  }
  for (const use of sources.usesOf(PICKER_CLASSES, [member])) {
    // Our class takes other type arguments, and needs none.
    conversion.classPlaces.push(hasTypeArguments(use.parent) ? use.parent : use);
  }
}

const hasTypeArguments = (node: ts.Node) =>
  ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node);

/** Whether all that any code does with a queried popup is to open and close it. */
function isOnlyOpened(
  { setting, template, variables }: Conversion,
  member: ts.PropertyDeclaration,
) {
  const { sources } = setting;
  const name = member.name.getText();
  const inTemplate = variables.has(name)
    ? []
    : template.markup.expressions.flatMap((it) => usesOf(name, it));
  const inCode = sources.sources
    .filter(({ text }) => text.includes(name))
    .flatMap((source) => findAll(source, ts.isPropertyAccessExpression))
    .filter((it) => it.name.text === name)
    .filter((it) => sources.checker.getSymbolAtLocation(it)?.valueDeclaration === member);
  const afterwards = (access: ts.Node) =>
    access.getSourceFile().text.slice(access.end, access.end + 20);
  const taken = new RegExp(
    `[.{,]\\s*${name.replaceAll('$', '\\$')}\\b(?!(\\(\\))?[?!]?\\.(open|close)\\()`,
  );
  const isTakenApart = findAll(member.getSourceFile(), ts.isBindingElement).some(
    (it) => (it.propertyName ?? it.name).getText() === name,
  );
  return (
    !isTakenApart &&
    !sources.textsNaming(template.components[0]).some((text) => taken.test(text)) &&
    inTemplate.every((use) => isCall(use, METHODS)) &&
    inCode.every((access) => /^(\(\))?[?!]?\.(open|close)\(/.test(afterwards(access)))
  );
}
