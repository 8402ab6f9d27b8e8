import data from '@mdn/browser-compat-data/forLegacyNode';
import type { BrowserName, Identifier } from '@mdn/browser-compat-data';
import { type CssNode, generate, parse, walk } from 'css-tree';

/** The oldest version of each browser, as MDN's data names them. */
export type Browsers = Partial<Record<BrowserName, number>>;

const css = data.css as Record<string, Identifier>;

/** The entries of MDN's data that one node uses, by the names that a stylesheet has for them. */
function featuresOf(node: CssNode, property = ''): [name: string, entry?: Identifier][] {
  const { properties, selectors, types } = css;
  switch (node.type) {
    case 'Declaration':
      return [[node.property, properties[node.property]]];
    case 'Identifier':
      return [[`${property}: ${node.name}`, properties[property]?.[node.name]]];
    case 'Function':
      return [[`${node.name}()`, types[node.name] ?? types['color'][node.name]]];
    case 'Dimension':
      return /^dv/.test(node.unit)
        ? [[node.unit, types['length']['viewport_percentage_units_dynamic']]]
        : [];
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      return [[`:${node.name}`, selectors[node.name]]];
    case 'NestingSelector':
      return [['&', selectors['nesting']]];
    case 'Atrule':
      return [[`@${node.name}`, css['at-rules'][node.name]]];
    case 'Feature':
      return [[`(${node.name})`, css['at-rules']['media'][node.name]]];
    default:
      return [];
  }
}

/** A prefix counts, since Angular's build adds it. */
function isSupported({ __compat: compat }: Identifier, browsers: Browsers): boolean {
  return Object.entries(browsers).every(([browser, oldest]) =>
    [compat?.support[browser as BrowserName] ?? []]
      .flat()
      .some(
        ({ version_added: added, flags }) =>
          !flags && added && parseFloat(added.replace('≤', '')) <= oldest,
      ),
  );
}

/**
 * The features of a stylesheet that some of the browsers lack. One is let through inside `@supports`,
 * or where an `@supports not` block gives the same selector and property another value.
 */
export function missingFeatures(text: string, browsers: Browsers): string[] {
  const sheet = parse(text, { parseCustomProperty: true });
  const isGuard = (node: CssNode) => node.type === 'Atrule' && node.name === 'supports';
  const fallbacks = new Set<string>();
  walk(sheet, function (node) {
    const { atrule, rule } = this;
    const isFallback = atrule && isGuard(atrule) && generate(atrule.prelude!).startsWith('not');
    if (node.type === 'Declaration' && rule && isFallback) {
      fallbacks.add(generate(rule.prelude) + node.property);
    }
  });

  const missing = new Set<string>();
  walk(sheet, function (node: CssNode) {
    const { rule, declaration } = this;
    if (isGuard(node)) return walk.skip;
    if (node.type === 'Declaration' && fallbacks.has(generate(rule!.prelude) + node.property)) {
      return walk.skip;
    }
    for (const [name, entry] of featuresOf(node, declaration?.property)) {
      if (entry && !isSupported(entry, browsers)) missing.add(name);
    }
    return undefined;
  });
  return [...missing];
}
