import ts from 'typescript';
import { findAll } from '../../source/syntax';
import type { Attribute, Element } from '../markup/parse-markup';
import { attributeOf } from '../markup/query';
import { printAttribute } from '../markup/tag-edits';
import { tokensOf, usesOf } from '../markup/tokens';
import { Obstacle } from '../note';
import type { Conversion } from './conversion';

/** Keeps an input's `dateChange` and `dateInput`, which a directive of ours emits from now on. */
export function convertDateEvents(conversion: Conversion, input: Element): void {
  const { template, setting, tags } = conversion;
  for (const handler of ['dateChange', 'dateInput'].flatMap(
    (it) => attributeOf(input, it, 'output') ?? [],
  )) {
    conversion.needs.add('SmkDateEvents');
    const uses = template.markup.expressions
      .filter(({ attribute }) => attribute === handler)
      .flatMap((expression) => usesOf('$event', expression));
    const whole = uses.filter(({ members }) => !members.length);
    const readsTarget =
      uses.some(
        ({ members: [first, second], next }) =>
          first?.text === 'target' && (second?.text !== 'value' || next?.text === '='),
      ) ||
      (whole.length && needsMaterialsEvent(conversion, handler));
    if (readsTarget) {
      throw new Obstacle(
        `(${handler.name}) uses Material's input, as $event.target.`,
        'pickers-in-code',
      );
    }
    conversion.passesEvent ||= !!whole.length;
    if (!setting.retypesEvents) for (const { token } of whole) tags.replace(token, '$any($event)');
  }
}

/** Splits `[(name)]`, or renames `[name]` and `(nameChange)`, into our `value` and `valueChange`. */
export function convertValue(conversion: Conversion, element: Element, name: string): void {
  const { tags, types } = conversion;
  const bound = attributeOf(element, name);
  const handler = attributeOf(element, `${name}Change`, 'output');
  const handlers = handler ? [conversion.dateHandler(handler.value.trim())] : [];
  const output = () => printAttribute('(valueChange)', handlers.join('; '));
  if (bound?.kind === 'twoWay') {
    const member = bound.value.trim();
    if (!types.namesOf(member)) throw new Obstacle(`The type of ${bound.source} is not known.`);
    const isSignal = types.isSignal(member);
    handlers.unshift(
      conversion.dateHandler(isSignal ? `${member}.set($event)` : `${member} = $event`),
    );
    const input = printAttribute('[value]', conversion.asDate(isSignal ? `${member}()` : member));
    tags.set(bound, input, ...(handler ? [] : [output()]));
  } else if (bound) {
    tags.set(bound, conversion.dateAttribute(bound, 'value'));
  }
  if (handler) tags.set(handler, output());
}

/** A handler may hand the event on, so the input's private members count anywhere in the class. */
function needsMaterialsEvent(conversion: Conversion, handler: Attribute): boolean {
  return (
    methodsIn(conversion, handler).some(({ parameters }) => parameters.some(usesInput)) ||
    conversion.classes.some((it) =>
      /\.target[?!]?\._|instanceof\s+MatDatepickerInputEvent/.test(it.getText()),
    )
  );
}

function methodsIn({ classes }: Conversion, { value }: Attribute): ts.SignatureDeclaration[] {
  const names = tokensOf({ text: value }).map(({ text }) => text);
  return classes
    .flatMap(({ members }) => members.filter(({ name }) => names.includes(name?.getText() ?? '')))
    .flatMap((member) => findAll(member, ts.isFunctionLike).slice(0, 1));
}

/** Whether a function does more with a parameter's `target` than to read its `value`. */
export function usesInput({ name, parent }: ts.ParameterDeclaration): boolean {
  if (!ts.isIdentifier(name)) return /\btarget\b/.test(name.getText());
  return findAll(parent, ts.isPropertyAccessExpression)
    .filter((it) => it.name.text === 'target' && it.expression.getText() === name.text)
    .some((it) => !/^[?!]?\.value\b(?!\s*=[^=])/.test(it.getSourceFile().text.slice(it.end)));
}
