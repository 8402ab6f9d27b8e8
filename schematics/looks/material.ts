import {
  addStylesheet,
  type Draft,
  dropRules,
  importComponent,
  replaceText,
  textOf,
} from '../copy/draft';
import type { Look } from './look';
import { widenTimeFields, withoutRetryStyles } from './shared-edits';

const ICON_BUTTON = 'matIconButton class=""';

/** Angular Material: its form field and its buttons, and the shared calendar in its colours. */
export const material: Look = {
  library: { title: 'Angular Material', name: '@angular/material', least: '21.2' },
  overlays: ['picker', 'timepicker'],
  attributes: {
    'datepicker.html': {
      '.icon': ICON_BUTTON,
      'smkAction=apply': 'matButton="filled"',
      'smkAction matIconButton': '',
      smkAction: 'matButton',
      smkOpenEnd: 'matButton',
    },
    'datepicker-calendar.html': {
      smkPrevYear: ICON_BUTTON,
      smkPrev: ICON_BUTTON,
      smkNext: ICON_BUTTON,
      smkNextYear: ICON_BUTTON,
      smkAction: 'matButton',
    },
    'datepicker-slots.html': { '.retry': 'matButton class=""' },
    'timepicker.html': {
      'smkTimeToggle matIconButton': '',
      // Material's button would make itself a tab stop again.
      smkTimeToggle: `${ICON_BUTTON} tabindex="-1"`,
    },
  },
  edits: {
    'datepicker.ts': importButtons,
    'timepicker.ts': importButtons,
    'datepicker-calendar.ts'(files, file) {
      importButtons(files, file);
      addStylesheet(files, file, 'datepicker-calendar-ends.css');
    },
    'datepicker-calendar.css'(files, file) {
      replaceText(files, file, 'calc(var(--_radius) * 0.75)', 'var(--_cell)');
      // The month's name stays a plain button, as Material's has no place for bound text.
      replaceText(files, file, 'button,\nselect {', `[data-slot='period'],\nselect {`);
      replaceText(files, file, ':is(button, select)', `:is([data-slot='period'], select)`);
      replaceText(files, file, 'font-weight: 600', 'font-weight: 500');
      replaceText(files, file, '  width: 1.25rem;\n  height: 1.25rem;\n  margin: auto;\n', '');
      replaceText(files, file, ':focus-visible', ':focus-visible:not(.mat-mdc-button-base)');
      dropRules(files, file, /^\[data-slot\$='-year'\]/);
    },
    'datepicker-popup.css'(files, file) {
      replaceText(files, file, 'calc(var(--_radius) * 1.5)', 'var(--_radius)');
      replaceText(files, file, 'border: 1px solid var(--_line)', 'border: 1px solid transparent');
      elevate(files, file);
      dropRules(files, file, /data-slot='apply'/);
    },
    'datepicker-slots.ts': (files, file) =>
      importComponent(files, file, 'MatButtonModule', '@angular/material/button'),
    'datepicker-slots.css'(files, file) {
      replaceText(files, file, 'calc(var(--_radius) * 0.75)', '0.5rem');
      files.set(file, withoutRetryStyles(textOf(files, file)).replaceAll('600', '500'));
    },
    'datepicker-time.css': widenTimeFields,
    'timepicker-list.css'(files, file) {
      replaceText(files, file, 'padding: 0.25rem;', 'padding: 0.5rem 0;');
      replaceText(files, file, 'solid var(--_line)', 'solid transparent');
      replaceText(files, file, 'radius: var(--_radius)', 'radius: 0.25rem');
      replaceText(files, file, 'font-size: 0.875rem', 'font-size: 1rem');
      replaceText(
        files,
        file,
        '0.5rem;\n  border-radius: calc(var(--_radius) * 0.75)',
        '0.8rem 1rem',
      );
      elevate(files, file);
      dropRules(files, file, /pointer: coarse/);
    },
  },
};

function importButtons(files: Draft, file: string): void {
  const hasButtons = textOf(files, file.replace(/ts$/, 'html')).includes('matIconButton');
  if (!hasButtons || textOf(files, file).includes('MatButtonModule')) return;
  importComponent(files, file, 'MatButtonModule', '@angular/material/button');
}

function elevate(files: Draft, file: string): void {
  replaceText(files, file, '0 0.5rem 2rem #0003', 'var(--mat-sys-level2, 0 2px 8px #0005)');
}
