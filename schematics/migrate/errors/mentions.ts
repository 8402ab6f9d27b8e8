import ts from 'typescript';
import { findAll } from '../../source/syntax';
import type { Edit } from '../../source/text-file';
import type { Span } from '../markup/parse-markup';
import { isDot, tokensOf } from '../markup/tokens';
import type { Note } from '../note';
import type { Template } from '../sources/templates';

const NEW_NAMES: Readonly<Record<string, string>> = {
  matDatepickerParse: 'smkParse',
  matDatepickerMin: 'smkMin',
  matDatepickerMax: 'smkMax',
  matDatepickerFilter: 'smkUnavailable',
  matStartDateInvalid: 'smkRange',
  matEndDateInvalid: 'smkRange',
  matTimepickerParse: 'smkParse',
  matTimepickerMin: 'smkMin',
  matTimepickerMax: 'smkMax',
};

/** Text that has one of Material's error names. */
export const ERROR_NAME = new RegExp(`\\b(${Object.keys(NEW_NAMES).join('|')})\\b`);

/** A place where one of Material's errors is named. */
export interface Mention extends Span {
  readonly path: string;
  /** The file's text. */
  readonly text: string;
  readonly name: string;
  /** The object or type of which it names a member. */
  readonly owner?: ts.Node;
  /** Set where it is also a variable's name. */
  readonly isVariable?: boolean;
}

function mentionAt(path: string, text: string, { start, end }: Span): Mention[] {
  const [, quote, name] = /^(['"`]?)(\w+)\1$/.exec(text.slice(start, end)) ?? [];
  if (!name || !Object.hasOwn(NEW_NAMES, name)) return [];
  return [{ path, text, name, start: start + quote.length, end: end - quote.length }];
}

export function mentionsInTemplate({ path, text, markup }: Template): Mention[] {
  return markup.expressions.flatMap((expression) =>
    tokensOf(expression).flatMap((token, index, all) => {
      const isOwnMember =
        /^\w/.test(token.text) && (!isDot(all[index - 1]) || all[index - 2]?.text === 'this');
      return isOwnMember ? [] : mentionAt(path, text, token);
    }),
  );
}

export function mentionsInCode(root: ts.Node): Mention[] {
  const { fileName, text } = root.getSourceFile();
  if (!ERROR_NAME.test(text)) return [];
  const isName = (node: ts.Node): node is ts.Node =>
    ts.isIdentifier(node) || ts.isStringLiteralLike(node);
  return findAll(root, isName).flatMap((node) => {
    const { parent } = node;
    const isKey =
      (ts.isObjectLiteralElement(parent) || ts.isTypeElement(parent)) && parent.name === node;
    const isAccess =
      ts.isPropertyAccessExpression(parent) &&
      parent.name === node &&
      parent.expression.getText() !== 'this';
    const isVariable = ts.isShorthandPropertyAssignment(parent) || ts.isBindingElement(parent);
    if (ts.isIdentifier(node) && !isKey && !isAccess && !isVariable) return [];
    const mentions = mentionAt(fileName, text, { start: node.getStart(), end: node.end });
    return mentions.map((it) => ({ ...it, owner: isKey ? parent.parent : undefined, isVariable }));
  });
}

/** Whether a mention only asks a control for the error, so that no declaration goes with it. */
export const asksControl = ({ text, start }: Mention): boolean =>
  /((has|get)Error\(\s*['"`]|\berrors[?!]?(\.|\.?\[\s*['"`]))$/.test(
    text.slice(Math.max(0, start - 40), start),
  );

/** The names that cannot be replaced everywhere: variables, and two members that would get one name. */
export function fixedNames(mentions: readonly Mention[]): Set<string> {
  const clashes = ({ owner, name }: Mention) =>
    owner &&
    mentions.some(
      (it) => it.owner === owner && it.name !== name && NEW_NAMES[it.name] === NEW_NAMES[name],
    );
  return new Set(mentions.filter((it) => it.isVariable || clashes(it)).map(({ name }) => name));
}

const LIMIT_AFTER = /^['"`]?\s*[)\]]*!?\s*(?:\??\.\s*|(?:\?\.)?\[['"])(?=(min|max)\b)/;

/** The edits that give a mention our name, and our `limit` for the `min` or `max` that is read from it. */
export function rename({ text, name, start, end }: Mention): Edit[] {
  const between = LIMIT_AFTER.exec(text.slice(end))?.[0];
  const at = end + (between?.length ?? 0);
  return [
    { start, end, text: NEW_NAMES[name] },
    ...(between ? [{ start: at, end: at + 'min'.length, text: 'limit' }] : []),
  ];
}

/** The note for a mention that keeps its name, or for one whose data may be read elsewhere. */
export function noteOn(mention: Mention, isRenamed: boolean): Note[] {
  const { path, text, name, start: offset, end } = mention;
  const note = (reason: string): Note[] => [{ path, offset, reason, section: 'errors' }];
  if (!isRenamed) return note(`Converted pickers give ${NEW_NAMES[name]} in place of ${name}.`);
  const isSettled =
    LIMIT_AFTER.test(text.slice(end)) || text.slice(0, offset - 1).endsWith('hasError(');
  const mayReadLimit = /M(in|ax)$/.test(name) && /\.(min|max)\b(?!\()|\{\s*(min|max)\b/.test(text);
  return mayReadLimit && !isSettled
    ? note(`${NEW_NAMES[name]} has its date in limit, and no min or max.`)
    : [];
}
