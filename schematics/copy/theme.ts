import ts from 'typescript';
import { findAll, findMetadata, propertyValue, quote, replaceNode } from '../source/syntax';
import { type Draft, editSource, missing, replaceText, textOf } from './draft';

/** The picker's stylesheet that declares the tokens. */
export const THEME = 'datepicker-theme.css';

const THEME_URL = quote(`../picker/${THEME}`);
const THEME_HOST = ':host(:where(:not([data-nested])))';
const HOST_RULE = /^:host \{\n([^}]*)\n\}\n\n?/m;

/** Makes a time field list a picker's theme. */
export function borrowTheme(files: Draft, url: string): void {
  replaceText(files, 'timepicker.ts', THEME_URL, quote(url));
}

/** Puts the tokens into the `:host` rule of a time field that has no picker to borrow them from. */
export function copyTheme(files: Draft, theme: string): void {
  const own = textOf(files, 'timepicker.css');
  const [, layout] = HOST_RULE.exec(own) ?? [];
  const tokens = theme
    .replaceAll(THEME_HOST, ':host')
    .replace('the picker by', 'the field by')
    .replace(/^ *--_cell:.*\n/m, '')
    .replace(HOST_RULE, (rule, body: string) => {
      // The properties come first and the font last. Between them stands a picker's own layout.
      const paragraphs = body.split('\n\n');
      return rule.replace(body, [paragraphs[0], layout, paragraphs.at(-1)].join('\n\n'));
    });
  files.set('timepicker.css', `${`${tokens}\n${own.replace(HOST_RULE, '')}`.trimEnd()}\n`);
  editSource(files, 'timepicker.ts', (source) => {
    const list = propertyValue(findMetadata(source, 'Component')[0], 'styleUrls');
    if (!list) throw missing('styleUrls in timepicker.ts');
    const urls = findAll(list, ts.isStringLiteral).map((url) => url.getText());
    return [replaceNode(list, `[${urls.filter((url) => url !== THEME_URL).join(', ')}]`)];
  });
}
