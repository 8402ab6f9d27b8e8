import ts from 'typescript';
import { findProperty, propertyValue } from '../../source/syntax';
import type { WorkspaceSources } from '../sources/workspace-sources';
import { fieldsOf, type Format, isDefault, translatePattern } from './patterns';
import type { DateLibrary } from './read-providers';

/** What a `MAT_DATE_FORMATS` says, as far as it differs from our defaults. */
export interface Formats {
  readonly format?: Format;
  readonly parseFormats: readonly Format[];
  readonly periodFormat?: Format;
  readonly timeFormat?: Format;
}

/** A value that is Material's own, or is left out. */
const STOCK = Symbol('stock');
/** `undefined` stands for a value that only running the app would tell. */
type Found = ts.Node | typeof STOCK | undefined;

/** Translates formats. Gives nothing if those of the date input are computed, or have no equal. */
export function readFormats(
  sources: WorkspaceSources,
  node: ts.Expression,
  library: DateLibrary,
): Formats | undefined {
  const resolve = (expression: ts.Expression): Found => {
    let root = expression;
    while (ts.isPropertyAccessExpression(root)) root = root.expression;
    return /^MAT_\w+_FORMATS$/.test(sources.angularName(root) ?? '')
      ? STOCK
      : sources.resolve(expression);
  };

  const memberOf = (object: Found, name: string): Found => {
    if (object === STOCK || !object) return object;
    if (!ts.isObjectLiteralExpression(object)) return undefined;
    for (const property of object.properties.toReversed()) {
      if (ts.isSpreadAssignment(property)) {
        const inherited = memberOf(resolve(property.expression), name);
        if (inherited !== STOCK) return inherited;
      } else if (property === findProperty(object, name)) {
        const value = propertyValue(object, name);
        return value && resolve(value);
      }
    }
    return STOCK;
  };

  const formatOf = (found: Found): Format | typeof STOCK | undefined => {
    if (found === STOCK || !found) return found;
    if (found.kind === ts.SyntaxKind.NullKeyword) return STOCK;
    // The native adapter takes only Intl's options, and the libraries only patterns.
    if (ts.isStringLiteralLike(found)) {
      return library === 'native' ? STOCK : translatePattern(found.text, library);
    }
    if (!ts.isObjectLiteralExpression(found) || library !== 'native') return undefined;
    const entries = found.properties.map((it) => {
      const value = ts.isPropertyAssignment(it) && sources.resolve(it.initializer);
      return (
        value && ts.isStringLiteralLike(value) && 'text' in it.name! && [it.name.text, value.text]
      );
    });
    return entries.every((it) => !!it) ? Object.fromEntries(entries) : undefined;
  };

  const at = (...keys: string[]) => keys.reduce(memberOf, resolve(node));
  const parsed = library === 'native' ? STOCK : at('parse', 'dateInput');
  const list: Found[] =
    parsed && parsed !== STOCK && ts.isArrayLiteralExpression(parsed)
      ? parsed.elements.map(resolve)
      : [parsed];
  const shown = formatOf(at('display', 'dateInput'));
  const typed = list.map(formatOf);
  const isUsable = (it: unknown) => it === STOCK || (it && fieldsOf(it as Format) === 'dMy');
  if (!isUsable(shown) || !typed.every(isUsable)) return undefined;

  const own = (format: ReturnType<typeof formatOf>, fields: string) =>
    format && format !== STOCK && fieldsOf(format) === fields ? format : undefined;
  const unlessDefault = (format?: Format) => (format && !isDefault(format) ? format : undefined);
  const time = own(formatOf(at('display', 'timeInput')), 't');
  return {
    format: unlessDefault(own(shown, 'dMy')),
    parseFormats: typed.flatMap<Format>((it) =>
      JSON.stringify(it) === JSON.stringify(shown) ? [] : (own(it, 'dMy') ?? []),
    ),
    periodFormat: own(formatOf(at('display', 'monthYearLabel')), 'My'),
    timeFormat: unlessDefault(time),
  };
}
