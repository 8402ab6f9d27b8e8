import { changed, releaseOf } from '../update/release.fixture';
import { renderCopy } from './render';
import type { CopySettings } from './settings';

const SHEET = 'dialog {\n  bottom: 0;\n}\n';
const RELEASE = releaseOf('1.1.0', {
  ...changed('datepicker.ts', `-days.css', './datepicker.css`, `.css', './datepicker-sheet.css`),
  'datepicker-sheet.css': SHEET,
  'datepicker-days.css': undefined,
  'datepicker-part.ts': undefined,
  'datepicker-part.html': undefined,
  'datepicker.spec.ts': undefined,
});

const render = (settings: Partial<CopySettings>) =>
  renderCopy(RELEASE, {
    template: 'picker',
    name: 'due',
    selector: 'my-due',
    style: 'css',
    ...settings,
  });

describe('a template component with two stylesheets', () => {
  for (const style of ['css', 'scss', 'sass', 'less'] as const) {
    it(`names both after the copy, as ${style}`, () => {
      const files = render({ style });
      expect(files.get('due.ts')).toContain(
        `styleUrls: ['./due.${style}', './due-sheet.${style}']`,
      );
      expect(files.get(`due-sheet.${style}`)).toContain('bottom: 0');
    });
  }

  it('refers to the files that --type gives', () => {
    const files = render({ type: 'component' });
    expect(files.get('due.component.ts')).toContain(`['./due.component.css', './due-sheet.css']`);
    expect(files.get('due-sheet.css')).toBe(SHEET);
  });

  it('inlines both, in their order', () => {
    const files = render({ inlineStyle: true });
    expect(files.get('due.ts')).toMatch(
      /styles: \[`[^`]*width: 10em[^`]*`, `[^`]*bottom: 0[^`]*`\],/,
    );
    expect([...files.keys()]).toEqual(['due.ts', 'due.html']);
  });

  it('drops both with --style=none', () => {
    const files = render({ style: 'none' });
    expect(files.get('due.ts')).toContain(`templateUrl: './due.html',\n})`);
    expect([...files.keys()]).toEqual(['due.ts', 'due.html']);
  });
});
