import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/run.mjs';
import { type Browsers, missingFeatures } from './browser-support.fixture';

const OLDEST = { chrome: 111, firefox: 112, safari: 16.4 } satisfies Browsers;

/** A browser that lacks one of these loses only a nicety. */
const NICETIES = [
  'scrollbar-width',
  'scrollbar-width: thin',
  // A browser without it does not anchor its scrolling.
  'overflow-anchor',
  'overflow-anchor: none',
  'forced-color-adjust',
  'forced-color-adjust: none',
];
/** Angular's compiler rewrites this. */
const COMPILED = [':host-context'];

const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

describe('The oldest supported browsers', () => {
  it("are those of the oldest supported Angular's build", () => {
    const { getSupportedBrowsers } = createRequire(join(ROOT, 'package.json'))(
      './node_modules/@angular/build/src/utils/supported-browsers.js',
    );
    const versions: string[] = getSupportedBrowsers(ROOT, console);
    for (const [browser, oldest] of Object.entries(OLDEST)) {
      const own = versions.filter((name) => name.startsWith(`${browser} `));
      expect(Math.min(...own.map((name) => parseFloat(name.split(' ')[1])))).toBe(oldest);
    }
  });

  it('are named in the manual', () => {
    const { chrome, firefox, safari } = OLDEST;
    expect(read('docs/browsers.md')).toContain(
      `Chrome ${chrome}, Firefox ${firefox} and Safari ${safari}`,
    );
  });

  const files = readdirSync(join(ROOT, 'templates'), { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((name) => name.endsWith('.css'))) {
    it(`have all that ${file} needs, which has no !important`, () => {
      const text = read(`templates/${file}`);
      const missing = missingFeatures(text, OLDEST);
      expect(missing.filter((name) => ![...NICETIES, ...COMPILED].includes(name))).toEqual([]);
      expect(text).not.toContain('!important');
    });
  }

  for (const [text, feature] of [
    ['a { --ink: var(--own, light-dark(#000, #fff)) }', 'light-dark()'],
    ['a { color: color-mix(in srgb, red, blue) }', 'color-mix()'],
    ['a:has(b) { top: 0 }', ':has'],
    ['a:dir(rtl) { top: 0 }', ':dir'],
    ['a:popover-open { top: 0 }', ':popover-open'],
    ['a { position-area: none }', 'position-area'],
    [
      'a { color: light-dark(red, red) } @supports not (top: 0) { b { color: red } }',
      'light-dark()',
    ],
  ]) {
    it(`are found to lack ${feature} in ${text}`, () => {
      expect(missingFeatures(text, OLDEST)).toContain(feature);
    });
  }
});
