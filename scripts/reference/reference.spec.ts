import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateReference, type Reference, REFERENCE_FOLDER } from './reference';
import { Source } from './source';

const TIMEOUT = 120_000;

/** The cells of each row of a page that begins with a name. */
const rowsOf = ({ pages }: Reference, page: string, name: string) =>
  pages
    .get(page)!
    .split('\n')
    .filter((line) => line.startsWith(`| \`${name}\``))
    .map((line) => line.split(/ +\| /).map((cell) => cell.replace(/^\| | +\|$/g, '')));

describe('The reference', () => {
  let reference: Reference;
  beforeAll(async () => (reference = await generateReference()), TIMEOUT);

  it('describes all that the code has, and nothing else', () => {
    expect(reference.problems).toEqual([]);
  });

  it('is what docs/reference holds', () => {
    const files = readdirSync(REFERENCE_FOLDER);
    const textOf = (name: string) =>
      files.includes(name) &&
      readFileSync(join(REFERENCE_FOLDER, name), 'utf8').replaceAll('\r\n', '\n');
    const stale = [...new Set([...files, ...reference.pages.keys()])].filter(
      (name) => textOf(name) !== reference.pages.get(name),
    );
    expect(stale).withContext('These pages are stale. Run `npm run reference`').toEqual([]);
  });

  it('shows an input by its template name, with the type behind its alias', () => {
    const [[, type]] = rowsOf(reference, 'inputs.md', 'parseFormats');
    expect(type).toContain('DateFormat[]');
  });

  it('shows no type that only the hosts can name', () => {
    expect([...reference.pages.values()].join()).not.toMatch(/\b(Setting|NoInfer|DateOf|ModeOf)</);
  });

  for (const [input, providers] of Object.entries({
    minDate: ['Yes'],
    placeholder: ['No', 'No'],
    locale: ['Yes', '`provideDatepicker()`'],
    interval: ['`provideTimepicker()`'],
  })) {
    it(`says which provider can set ${input}`, () => {
      expect(rowsOf(reference, 'inputs.md', input).map((row) => row[3])).toEqual(providers);
    });
  }

  it('keeps the brackets of a union in an array', () => {
    const [[, type]] = rowsOf(reference, 'controller.md', 'openEnds()');
    expect(type).toBe("`readonly ('start' \\| 'end')[]`");
  });

  it('works out a data-slot that depends on an input', () => {
    expect(reference.pages.get('directives.md')).toContain('`month-select`, `year-select`');
  });
});

describe('The reference of changed code', () => {
  const INPUTS = 'core/directives/host/datepicker-inputs.ts';
  const CELL = 'core/directives/calendar/smk-cell.ts';
  const THEME = 'templates/picker/datepicker-theme.css';
  const KEYS = 'core/engine/rules/refusal.ts';
  const CHANGES: [
    what: string,
    path: string,
    from: string | RegExp,
    to: string,
    problem: RegExp,
  ][] = [
    [
      'an input with no comment',
      INPUTS,
      /\/\*\*[^/]*\/\s*(?=readonly inline)/,
      '',
      /^inline is not described/,
    ],
    [
      'an input in no group',
      INPUTS,
      'readonly stayOpen',
      'readonly linger',
      /^linger is not described/,
    ],
    ['an input that is gone', INPUTS, 'readonly hooks', 'private hooks', /^hooks is gone/],
    [
      'a default that has no tag',
      INPUTS,
      '@default `80`',
      '80 by default.',
      /^twoDigitYearsBack has a default/,
    ],
    [
      "a template's new input",
      'templates/presets/presets.ts',
      'readonly list',
      'readonly items',
      /^items is not described/,
    ],
    [
      'a new attribute',
      CELL,
      "'data-today':",
      "'data-now': 1, 'data-today':",
      /^data-now is not described/,
    ],
    ['an attribute that is gone', CELL, "'data-weekend':", 'weekend:', /^data-weekend is gone/],
    [
      'a new custom property',
      THEME,
      '--datepicker-font',
      '--datepicker-face',
      /^--datepicker-face is not described/,
    ],
    [
      'a custom property that is gone',
      'templates/picker-vertical/datepicker-vertical.css',
      /--datepicker-vertical-height/g,
      '--_tall',
      /^--datepicker-vertical-height is gone/,
    ],
    ['a new error key', KEYS, "'smkMin' |", "'smkMin' | 'smkOdd' |", /^smkOdd is not described/],
    ['an error key that is gone', KEYS, "| 'smkPlugin'", '', /^smkPlugin is gone/],
    [
      'an option with no description',
      'schematics/ng-add/schema.json',
      /"description"/g,
      '"title"',
      /^--locale is not described/,
    ],
  ];

  let problems: readonly string[];
  beforeAll(async () => {
    const source = new Source((file, text) =>
      CHANGES.reduce(
        (all, [, path, from, to]) => (path === file ? all.replace(from, to) : all),
        text,
      ),
    );
    ({ problems } = await generateReference(source));
  }, TIMEOUT);

  for (const [what, , , , problem] of CHANGES) {
    it(`reports ${what}`, () => {
      expect(problems).toContain(jasmine.stringMatching(problem));
    });
  }
});
