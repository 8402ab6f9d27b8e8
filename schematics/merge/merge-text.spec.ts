import { build } from 'esbuild';
import { format } from 'prettier';
import { mergeSource } from './merge-source';
import { isEdited, type Language, mergeText } from './merge-text';

/** Merges two edits of a text, each given as what it replaces and with what. */
function merge(language: Language, original: string, mine: string[], theirs: string[]) {
  const [yours, latest] = [mine, theirs].map(([from, to]) => original.replace(from, to));
  const versions = { original, yours, latest };
  return language === 'ts' ? mergeSource(versions) : mergeText(language, versions);
}

const RULE = 'a {\n  top: 0;\n  color: red;\n  left: 0;\n}\n';

describe('A merge', () => {
  it("indents the user's lines with those that the templates wrap", () => {
    const table = '<tr>\n  <td>1</td>\n</tr>\n';
    const wrapped = '<div>\n  <tr>\n    <td>1</td>\n  </tr>\n</div>\n';
    const mine = ['<td>1</td>', '<td class="a">1</td>\n  <td>2</td>'];
    expect(merge('html', table, mine, [table, wrapped]).text).toBe(
      '<div>\n  <tr>\n    <td class="a">1</td>\n    <td>2</td>\n  </tr>\n</div>\n',
    );
  });

  it('takes changes to neighbouring lines', () => {
    expect(merge('css', RULE, ['red', 'blue'], ['left: 0', 'left: 1px']).text).toBe(
      'a {\n  top: 0;\n  color: blue;\n  left: 1px;\n}\n',
    );
  });

  for (const [longhand, shorthand, follows] of [
    ['margin-inline-start', 'margin', true],
    ['border-top-color', 'border-color', true],
    ['line-height', 'font', true],
    ['right', 'inset', true],
    ['border-radius', 'border', false],
    ['--gap-wide', '--gap', false],
  ] as const) {
    it(`puts your ${longhand} ${follows ? 'after' : 'before'} a new ${shorthand}`, () => {
      const mine = ['a {', `a {\n  ${longhand}: 1;`];
      const { text } = merge('css', RULE, mine, ['}', `  ${shorthand}: 2;\n}`]);
      expect(text.indexOf(': 1;') > text.indexOf(': 2;')).toBe(follows);
    });
  }

  it('marks content that one side adds where the other binds the whole content', () => {
    const [binding, content] = [
      ['<p>', '<p [innerHTML]="note">'],
      ['</p>', 'Hello</p>'],
    ];
    expect(merge('html', '<p></p>\n', binding, content).conflict).toBe(1);
    expect(merge('html', '<p></p>\n', content, binding).conflict).toBe(1);
    expect(merge('html', '<p></p>\n', binding, ['<p', '<p id="a"']).conflict).toBe(0);
  });

  it('marks only the property that both added, however far apart', () => {
    const theirs = ['}', '  order: 2;\n  flex: 1;\n}'];
    const { text } = merge('css', RULE, ['a {', 'a {\n  order: 1;'], theirs);
    expect(text.replace(/(?<=[<>]{7}).*/g, '')).toBe(
      'a {\n<<<<<<<\n  order: 1;\n=======\n  order: 2;\n>>>>>>>\n  top: 0;\n  color: red;\n  left: 0;\n  flex: 1;\n}\n',
    );
  });

  it('marks only the line that both changed', () => {
    const theirs = ['top: 0;\n  color: red', 'top: 1px;\n  color: green'];
    expect(merge('css', RULE, ['red', 'blue'], theirs).text).toMatch(
      /^a \{\n {2}top: 1px;\n<{7}.*\n {2}color: blue;\n={7}\n {2}color: green;\n>{7}.*\n {2}left/,
    );
  });

  it('leaves a deleted block deleted, but not a deleted line or a block that was moved', () => {
    const page = `${RULE}\nb {\n  order: 1;\n  flex: 1;\n  gap: 0;\n  inset: 0;\n}\n`;
    const theirs = ['red', 'blue'];
    expect(merge('css', page, [RULE, ''], theirs)).toEqual(
      jasmine.objectContaining({ text: page.replace(RULE, ''), dropped: 1 }),
    );
    expect(merge('css', page, ['  color: red;\n', ''], theirs).conflict).toBe(1);
    expect(merge('css', page, [page, page.replace(RULE, '') + RULE], theirs).conflict).toBe(1);
  });

  it('lets no new declaration overrule one that the user added to the same rule', () => {
    const mine = ['top', 'margin: 4px;\n  top'];
    expect(merge('css', RULE, mine, ['left: 0;', 'left: 0;\n  margin: 0;']).conflict).toBe(1);
    const { text } = merge('css', RULE, mine, ['left: 0;', 'left: 0;\n  margin: 4px;']);
    expect(text).toBe(RULE.replace(mine[0], mine[1]));
  });

  it('puts no declaration into a rule that has replaced its own', () => {
    const mine = ['left: 0;', 'left: 0;\n  right: 0;'];
    expect(merge('css', RULE, mine, [RULE, 'b {\n  order: 1;\n}\n']).conflict).toBe(1);
  });

  it('follows declarations that a linter has sorted', () => {
    const sorted = 'a {\n  color: red;\n  left: 0;\n  top: 0;\n}\n';
    expect(merge('css', RULE, [RULE, sorted], ['top: 0', 'top: 1px']).text).toBe(
      sorted.replace('top: 0', 'top: 1px'),
    );
  });

  it('keeps a declaration of indented Sass from sliding out of a deleted rule', () => {
    const sass = 'a\n  top: 0\n\nb\n  left: 0\n';
    expect(
      merge('sass', sass, ['\nb\n  left: 0\n', ''], ['left: 0', 'left: 0\n  order: 1']).text,
    ).toBe('a\n  top: 0\n');
    expect(
      merge('sass', sass, ['top: 0', 'top: 0\n  right: 0'], ['left: 0', 'left: 1px']).text,
    ).toBe('a\n  top: 0\n  right: 0\n\nb\n  left: 1px\n');
  });

  it('keeps what both add to the end of a list, with the commas that it needs', () => {
    expect(merge('ts', 'f([a]);\n', ['a', 'a, mine'], ['a', 'a, theirs']).text).toBe(
      'f([a, theirs, mine]);\n',
    );
  });

  it('takes imports as a set, and drops none that the user needs', () => {
    const original = `import { b, c } from 'x';\nimport { a } from './y';\n\na();\nb();\nc();\n`;
    const yours = `import { a } from "./y"\nimport { c, b } from "x"\n\na()\nb()\nc()\nmine(c)\n`;
    const latest = `import { d } from 'x';\nimport { e } from 'z';\nimport { a } from './y';\n\nd(e);\na();\n`;
    expect(mergeSource({ original, yours, latest }).text).toBe(
      `import { e } from 'z';\nimport { a } from "./y"\nimport { c, d } from "x"\n\nd(e);\na()\nmine(c)\n`,
    );
  });

  for (const [language, a, b] of [
    ['css', '.a .b { top: 0 }', '.a.b { top: 0 }'],
    ['css', 'a { content: "a b" }', 'a { content: "ab" }'],
    ['html', '<p class="a b"></p>', '<p class="ab"></p>'],
    ['ts', `f('a b');`, `f('ab');`],
    ['ts', 'f((a + b) * c);', 'f(a + b * c);'],
  ] as const) {
    it(`tells ${a} from ${b}`, () => expect(isEdited(language, a, b)).toBeTrue());
  }

  it('takes what `stylelint --fix` writes for no edit', () => {
    const before = `@media (max-width: 30rem) { a[b=c] { color: currentColor; top: 0px; fill: #FFFFFF } }`;
    const after = `@media (width <= 30rem) { a[b="c"] { color: currentcolor; top: 0; fill: #fff; } }`;
    expect(isEdited('css', before, after)).toBeFalse();
  });

  it("writes markers that fail the CLI's bundler, wherever they stand in CSS", async () => {
    const bundle = (contents: string) =>
      build({ stdin: { contents, loader: 'css' }, bundle: true, write: false, logLevel: 'silent' });
    for (const original of [
      'a {\ntop: 0;\ncolor: WORD;\nleft: 0\n}\nb { top: 0 }',
      'a {\n--ink: WORD;\n}',
      'WORD {\ncolor: red;\n}',
      '/*\n * WORD\n */\na { top: 0 }',
      '@media WORD {\na { top: 0 }\n}',
      '@keyframes a {\nfrom {\ncolor: WORD;\n}\n}',
    ]) {
      await bundle(original);
      const { text } = merge('css', original, ['WORD', 'red'], ['WORD', 'blue']);
      await expectAsync(bundle(text)).withContext(text).toBeRejected();
    }
  });

  it('writes markers that Prettier refuses, and so cannot reflow', async () => {
    for (const [language, parser, original] of [
      ['html', 'angular', '<p>\nWORD\n</p>'],
      ['html', 'html', '<p>\nWORD\n</p>'],
      ['html', 'angular', '<p\nid="WORD"\n></p>'],
      ['css', 'css', 'a {\ncolor: WORD;\n}'],
      ['css', 'scss', 'WORD {\ncolor: red;\n}'],
      ['css', 'less', 'WORD,\na {\ncolor: red;\n}'],
      ['css', 'css', '/*\n * WORD\n */\na {\ncolor: red;\n}'],
      ['ts', 'typescript', 'f(\nWORD,\n);'],
    ] as const) {
      const { text } = merge(language, original, ['WORD', 'red'], ['WORD', 'blue']);
      await expectAsync(format(text, { parser })).withContext(text).toBeRejected();
    }
  });
});
