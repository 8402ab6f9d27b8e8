import ts from 'typescript';
import { type Draft, editSource, replaceText, textOf } from '../copy/draft';
import { append, findAll, findMetadata, findProperty, quote, replaceNode } from '../source/syntax';
import type { Look } from './look';
import { CELL, HOSTS, TAILWIND_CLASSES } from './tailwind-classes';

/** The stylesheets that stay. They hold what utilities cannot say briefly, such as placement. */
const KEPT = /^(datepicker|datepicker-calendar|timepicker|.*-vertical)\.css$/;

/** Tailwind 4: utilities in place of nearly all the styles. */
export const tailwind: Look = {
  library: { title: 'Tailwind CSS', name: 'tailwindcss', least: '4.0' },
  overlays: ['picker', 'timepicker'],
  attributes: TAILWIND_CLASSES,
  edits: {
    'datepicker.ts': useUtilities,
    'datepicker-time.ts': (files, file) => useUtilities(files, file),
    'datepicker-slots.ts': (files, file) => useUtilities(files, file),
    'presets.ts': useUtilities,
    'timepicker.ts': useUtilities,
    'datepicker.html': (files, file) => replaceText(files, file, '\n        data-nested', ''),
    'datepicker-calendar.html'(files, file) {
      replaceText(files, file, ' [class.selects]="showSelects()"', '');
      replaceText(files, file, ` [class.periods]="grid.view !== 'day'"`, '');
    },
    'datepicker-calendar.ts'(files, file) {
      useUtilities(files, file);
      files.set(file, textOf(files, file).replace(/, and brings the theme along.*/, '.'));
      const lines = CELL.map((classes) => `    ${quote(classes)},\n`).join('');
      editSource(files, file, (source) => [
        {
          start: findAll(source, ts.isClassDeclaration)[0].members.end,
          text: `\n  protected readonly cellClasses = [\n${lines}  ].join(' ');`,
        },
      ]);
    },
    'datepicker-vertical.css': withoutTokens,
    'datepicker-calendar-vertical.css': withoutTokens,
  },
};

/** Gives a component's host its utilities, and drops the stylesheets that utilities replace. */
function useUtilities(files: Draft, file: string, isAttached = false): void {
  const classes = isAttached ? HOSTS['attached'] : HOSTS[file];
  editSource(files, file, (source) => {
    const [metadata] = findMetadata(source, 'Component');
    const styles = findProperty(metadata, 'styleUrls') ?? findProperty(metadata, 'styleUrl');
    const host = `host: { class: ${quote(classes)} }`;
    if (!styles) return append(metadata, host);

    const names = findAll(styles, ts.isStringLiteral).map(({ text }) => text.replace('./', ''));
    for (const name of names) if (!KEPT.test(name)) files.delete(name);
    const urls = names.filter((name) => KEPT.test(name)).map((name) => quote(`./${name}`));
    const list = urls.length > 1 ? `styleUrls: [${urls.join(', ')}]` : `styleUrl: ${urls[0]}`;
    return [replaceNode(styles, urls.length ? `${list},\n  ${host}` : host)];
  });
}

function withoutTokens(files: Draft, file: string): void {
  const text = textOf(files, file);
  files.set(file, text.replaceAll('var(--_cell)', '2.25rem').replaceAll('var(--_line)', '#8884'));
}
