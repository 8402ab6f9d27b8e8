/**
 * Whether markup uses an entry of a component's `imports`, or `undefined` if its name does not tell.
 * The core's directives are named after their selectors: `SmkLabel` after `smkLabel`.
 */
export function usesDirective(markup: string, name: string): boolean | undefined {
  if (name === 'MatButtonModule') return /\bmat(Icon)?Button\b/.test(markup);
  return name.startsWith('Smk') ? new RegExp(`\\bsmk${name.slice(3)}\\b`).test(markup) : undefined;
}
