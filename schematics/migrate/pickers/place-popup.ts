import type { Attribute, Element, View } from '../markup/parse-markup';
import {
  ancestorsOf,
  attributeOf,
  attributesOf,
  descendantsOf,
  isWithin,
  viewsAround,
} from '../markup/query';
import { isDot, tokensOf } from '../markup/tokens';
import { Obstacle } from '../note';
import type { Conversion } from './conversion';

/** Our popup, ready to be put into the template. */
export interface Popup {
  /** What each attribute of Material's popup becomes. */
  readonly converted: ReadonlyMap<Attribute, string[]>;
  /** The attributes that come from the inputs. */
  readonly moved: readonly string[];
  readonly added: readonly string[];
  readonly content: string;
}

const HIDDEN = /display:\s*none|visibility:\s*(hidden|collapse)|opacity:\s*0\s*(;|$)/;
const HIDDEN_CLASS = /(^|\s)(hidden|hide|invisible|d-none)(\s|$)/;

/** Material shows its popup in an overlay. Ours stays where it is, so it must not stand in these. */
const isUnfit = (element: Element) =>
  ['button', 'a'].includes(element.name) ||
  !!attributeOf(element, 'hidden') ||
  HIDDEN.test(attributeOf(element, 'style')?.value ?? '') ||
  HIDDEN_CLASS.test(attributeOf(element, 'class', 'text')?.value ?? '');

/** Puts our popup where Material's toggle was, as it has a toggle of its own, or else beside that. */
export function placePopup(conversion: Conversion, popup: Popup): void {
  const { picker, tags, template, selector } = conversion;
  const { converted, moved, added, content } = popup;
  const old = picker.popup;
  const own = [...converted.values()].flat();
  const comments = template.markup.comments
    .filter(({ start, end }) => old && start > old.start && end < old.end)
    .map(({ start, end }) => template.text.slice(start, end));
  const inner = comments.join('') + content;
  const print = (attributes: string[]) =>
    `<${[selector, ...attributes].join(' ')}${inner ? `>${inner}</${selector}>` : ' />'}`;

  const toggle = !inner && toggleToReplace(conversion, own);
  if (toggle) {
    checkView(conversion, toggle.view, moved);
    tags.rename(toggle, selector);
    tags.set(attributeOf(toggle, 'for')!, ...own.filter(isReference));
    for (const name of ['disabled', 'disableRipple']) tags.take(toggle, name);
    tags.add(toggle, ...own.filter((it) => !isReference(it)), ...moved, ...added);
    return tags.remove(old!);
  }

  for (const it of picker.toggles) convertToggle(conversion, it);
  const rest = ['hideToggle', ...moved, ...added];
  const from = old ?? picker.fields[0];
  checkView(conversion, from.view, moved);
  const unfit = ancestorsOf(from).findLast(isUnfit);
  const anchor = unfit ?? (old ? undefined : from);
  if (anchor) {
    if (anchor.view !== from.view || attributesOf(anchor, 'structural').length) {
      throw new Obstacle(`It cannot stay in its <${anchor.name}>, and cannot be moved out of it.`);
    }
    tags.insertAfter(anchor, print([...own, ...rest]));
    return old && tags.remove(old);
  }

  tags.rename(from, selector);
  for (const [attribute, sources] of converted) tags.set(attribute, ...sources);
  tags.add(from, ...rest);
  if (from.content) tags.replace(from.content, inner);
}

const isReference = (source: string) => source.startsWith('#');

/** The picker's one toggle, if our popup can do all that it did, in its place. */
function toggleToReplace({ picker, template }: Conversion, own: readonly string[]) {
  const { popup, toggles, fields, uses } = picker;
  const [toggle, ...others] = toggles;
  if (!popup || !toggle || others.length || ancestorsOf(toggle).some(isUnfit) || isUnfit(toggle)) {
    return undefined;
  }

  const { start = 0, end = 0 } = toggle.content ?? {};
  const followsInput = ({ source }: Attribute) =>
    fields.every((it) => attributeOf(it, 'disabled')?.source === source);
  const isKept = (it: Attribute) =>
    it.name === 'disabled'
      ? followsInput(it)
      : ['text', 'input'].includes(it.kind) && !/^(attr\.)?(aria-|i18n-|tabindex$)/i.test(it.name);
  const nameOf = (source: string) => source.split('=')[0];
  const clashes = own.some(
    (it) =>
      it.startsWith('*') ||
      /^\[?calendarDisabled/.test(it) ||
      toggle.attributes.some(({ source }) => nameOf(source) === nameOf(it)),
  );
  const views = [
    ...fields.map(({ view }) => view),
    ...uses.map(({ expression }) => expression.view),
  ];
  const between = viewsAround(toggle.view).filter((view) => !isWithin(popup.view, view));
  const staysInReach =
    isWithin(toggle.view, popup.view) &&
    views.every((it) => isWithin(it, toggle.view)) &&
    !between.some((it) => it.repeats);
  const isPlain = toggle.attributes.every(isKept) && !template.text.slice(start, end).trim();
  return isPlain && !clashes && staysInReach ? toggle : undefined;
}

function convertToggle({ tags, needs, template }: Conversion, toggle: Element): void {
  needs.add('SmkMatToggle');
  tags.rename(toggle, 'smk-mat-toggle');
  const markers = descendantsOf(template.markup, toggle).flatMap(({ attributes }) =>
    attributes.filter(({ name }) => name.endsWith('pickerToggleIcon')),
  );
  for (const marker of markers) tags.set(marker);
  tags.take(toggle, 'disableRipple');
  for (const it of attributesOf(toggle, 'reference')) tags.set(it, `#${it.name}`);
  const labelledBy = attributeOf(toggle, 'aria-labelledby', 'input');
  if (labelledBy) throw new Obstacle(`We have no equal of ${labelledBy.source} on a toggle.`);
}

/** Code that leaves its view would lose that view's variables, and the condition that guards it. */
function checkView({ picker, variables }: Conversion, view: View, moved: readonly string[]): void {
  if (picker.fields.every((field) => isWithin(view, field.view))) return;
  for (const source of moved.filter((it) => /^\[|\{\{/.test(it))) {
    const tokens = tokensOf({ text: source.slice(source.indexOf('=') + 2, -1) });
    if (tokens.some((token) => isDot(token) || variables.has(token.text))) {
      throw new Obstacle(`${source} cannot be read where the popup stands.`);
    }
  }
}
