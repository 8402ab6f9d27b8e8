import { compileString } from 'sass';
import { installedRelease } from '../installed-package';
import { toIndentedSass } from './indented-sass';

const compile = (text: string, syntax: 'css' | 'scss' | 'indented') =>
  compileString(text, { syntax, style: 'compressed' }).css.replace(/\s+/g, ' ');

describe('toIndentedSass', () => {
  it('joins lines, nests at-rules and leaves strings alone', () => {
    const css = `/* One\n * two. */\na,\nb {\n  content: '{;}';\n  margin:\n    0\n    1px;\n}\n\n@media print {\n  a {\n    top: 0\n  }\n}\n`;
    expect(toIndentedSass(css)).toBe(
      `/* One two. */\na, b\n  content: '{;}'\n  margin: 0 1px\n\n@media print\n  a\n    top: 0\n`,
    );
  });

  it('gives every template the styles that it has as SCSS', () => {
    const sheets = ['picker', 'picker-time', 'picker-slots', 'presets', 'timepicker']
      .flatMap((folder) => [...installedRelease.templates(folder)])
      .filter(([name]) => name.endsWith('.css'));
    for (const [name, css] of sheets) {
      expect(compile(toIndentedSass(css), 'indented'))
        .withContext(name)
        .toBe(compile(css, 'scss'));
    }
  });
});
