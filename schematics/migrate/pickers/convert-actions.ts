import type { Element } from '../markup/parse-markup';
import { attributeOf, attributesOf, descendantsOf } from '../markup/query';
import { printAttribute, TagEdits } from '../markup/tag-edits';
import { applyEdits } from '../../source/text-file';
import { Obstacle } from '../note';
import type { Conversion } from './conversion';

const ACTION = /^matDate(?:p|RangeP)icker(Apply|Cancel)$/;

const actionOf = (element: Element) => element.attributes.find(({ name }) => ACTION.test(name));

/** What a popup's `<mat-datepicker-actions>` become: attributes, and a template for other buttons. */
export function convertActions(conversion: Conversion, reference: string) {
  const { picker, template } = conversion;
  const inside = picker.popup ? descendantsOf(template.markup, picker.popup) : [];
  const row = inside.find(({ name }) => name.endsWith('picker-actions'));
  if (!row) return { attributes: [], content: '' };
  if (inside.some((it) => it.view !== picker.popup?.view)) {
    throw new Obstacle('Its actions are conditional.');
  }

  const buttons = inside.filter(({ parent }) => parent === row);
  const isPlain = (it: Element) =>
    actionOf(it) && !attributesOf(it, 'output').length && !attributeOf(it, 'disabled');
  const plain = buttons.filter(isPlain);
  const others = buttons.filter((it) => !isPlain(it));
  if (inside.some((it) => !plain.includes(it) && actionOf(it)?.name.endsWith('Apply'))) {
    throw new Obstacle('Its Apply button does more than apply.');
  }
  if (!plain.some((it) => actionOf(it)!.name.endsWith('Apply'))) {
    throw new Obstacle('Its actions have no Apply button.');
  }

  const labels = new Map(plain.flatMap((it) => labelOf(conversion, it)));
  const messages = [...labels].map(([key, code]) => `${key}: ${code}`).join(', ');
  const footer = `${reference}Footer`;
  return {
    attributes: [
      'requireApply',
      ...(messages ? [printAttribute('[messages]', `{ ${messages} }`)] : []),
      ...(others.length ? [`[footerTemplate]="${footer}"`] : []),
    ],
    content: others.length
      ? `<ng-template #${footer}>${others.map((it) => asFooter(conversion, it, reference)).join('')}</ng-template>`
      : '',
  };
}

/** The message that gives our button this one's text, unless that is its own. */
function labelOf(conversion: Conversion, button: Element): [string, string][] {
  const action = ACTION.exec(actionOf(button)!.name)![1];
  const { start = 0, end = 0 } = button.content ?? {};
  const text = conversion.template.text.slice(start, end).trim();
  const [, code] = /^\{\{((?:(?!\}\})[^])*)\}\}$/.exec(text) ?? [];
  if (code) return [[action.toLowerCase(), `$any(${code.trim()})`]];
  if (/[<{&'"\\\n]|^$/.test(text) || attributeOf(button, 'i18n')) {
    conversion.differs(button, `The ${action} button has our text. Set it in messages.`);
    return [];
  }
  return text === action ? [] : [[action.toLowerCase(), `'${text}'`]];
}

/** A button of the app's own. If it cancelled too, it now closes the popup after its handler. */
function asFooter({ template }: Conversion, button: Element, reference: string): string {
  const inside = [button, ...descendantsOf(template.markup, button)];
  const tags = new TagEdits(template.text);
  for (const element of inside.filter(actionOf)) {
    const click = attributeOf(element, 'click', 'output');
    const code = [click?.value.trim().replace(/;$/, ''), `${reference}.close()`]
      .filter(Boolean)
      .join('; ');
    if (click) tags.set(click, printAttribute('(click)', code));
    tags.set(actionOf(element)!, ...(click ? [] : [printAttribute('(click)', code)]));
  }
  // The button was outside any form while Material showed it in an overlay.
  for (const element of inside) {
    if (element.name === 'button' && !attributeOf(element, 'type')) {
      tags.add(element, 'type="button"');
    }
  }
  const edited = applyEdits(template.text.slice(0, button.end), tags.edits);
  return edited.slice(button.start);
}
