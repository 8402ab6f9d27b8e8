import ts from 'typescript';
import type { Files } from '../installed-package';
import { addImport } from '../source/imports';
import { append, findAll, propertyValue, quote, replaceNode, unwrap } from '../source/syntax';
import {
  addStylesheet,
  type Draft,
  editSource,
  importComponent,
  insertBefore,
  missing,
  replaceText,
  textOf,
} from './draft';
import { renameSource } from './rename-source';
import type { CopySettings } from './settings';
import { valuesOf } from './value-types';

/** Writes the mode and the value type into the `defaults` of a template's main file. */
export function setDefaults(files: Draft, stem: string, settings: CopySettings): void {
  const file = `${stem}.ts`;
  const { adapter, polyfill } = valuesOf(settings);
  const module = `smk-datepicker/adapters/${settings.valueType}`;
  if (settings.mode) setDefault(files, file, 'mode', quote(settings.mode));
  if (adapter) setDefault(files, file, 'valueAdapter', { name: adapter, module });
  if (settings.dayjsModule) setOwnDayjs(files, file, settings.dayjsModule);
  if (polyfill) files.set(file, polyfill + textOf(files, file));
}

/** Makes the values with the app's own Day.js, so that they have its plugins. */
function setOwnDayjs(files: Draft, file: string, module: string): void {
  setDefault(files, file, 'valueAdapter', {
    name: 'dayjsAdapterFor',
    module: 'smk-datepicker/adapters/own-dayjs',
    call: 'dayjs, utc',
  });
  const imports = `import dayjs from '${module}';\nimport utc from '${module}/plugin/utc';\n`;
  replaceText(files, file, `'@angular/core';\n`, `'@angular/core';\n${imports}`);
}

/** Adds the part that holds a picker's time fields, and switches times on. */
export function addTimePart(files: Draft, part: Files): void {
  for (const [name, text] of part) files.set(name, text);
  setDefault(files, 'datepicker.ts', 'time', {
    name: 'timeSupport',
    module: 'smk-datepicker/time',
    call: '',
  });
  importComponent(files, 'datepicker.ts', 'DatepickerTime', './datepicker-time');
  insertBefore(files, 'datepicker.html', '<div class="footer">', '<app-datepicker-time />\n');
}

/** Adds the part that shows a day's slots, and switches slots on. */
export function addSlotsPart(files: Draft, part: Files): void {
  for (const [name, text] of part) files.set(name, text);
  setDefault(files, 'datepicker.ts', 'time', {
    name: 'timeSlots',
    module: 'smk-datepicker/time',
    call: `{ minTime: '09:00', maxTime: '17:00', duration: 30 }`,
  });
  importComponent(files, 'datepicker.ts', 'DatepickerSlots', './datepicker-slots');
  const calendarEnd = '[headerTemplate]="headerTemplate()"\n      />\n';
  replaceText(
    files,
    'datepicker.html',
    calendarEnd,
    `${calendarEnd}      <app-datepicker-slots />\n`,
  );
}

/** Makes a picker's months scroll, by a directive on the element around them and by styles. */
export function addVerticalMonths(files: Draft, stylesheets: Files): void {
  const [source, markup] = ['datepicker-calendar.ts', 'datepicker-calendar.html'];
  for (const [name, text] of stylesheets) {
    files.set(name, text);
    addStylesheet(files, name.replace('-vertical.css', '.ts'), name);
  }
  importComponent(files, source, 'SmkVerticalMonths', 'smk-datepicker/vertical');
  replaceText(files, markup, '<div class="grids"', '<div smkVerticalMonths class="grids"');
  replaceText(files, markup, 'grids(); track $index', 'grids(); track grid.start');
  replaceText(files, markup, '@if ($count > 1)', `@if (grid.view === 'day')`);
  replaceText(
    files,
    markup,
    'Tracking by index keeps the elements when the month changes, which makes paging quick.',
    'A month keeps its elements while others come and go, so that scrolling does not jump.',
  );
}

/** Connects a picker to the other components that it shows. */
export function addCompanions(files: Draft, { presets, timepicker }: CopySettings): void {
  if (presets) {
    importComponent(files, 'datepicker.ts', presets.className, presets.module);
    insertBefore(files, 'datepicker.html', '<ng-content />', `<${presets.selector} />`);
  }
  if (timepicker) {
    const { className, selector, module } = timepicker;
    const [source, markup] = ['datepicker-time.ts', 'datepicker-time.html'];
    const renames = new Map([['Timepicker', className]]);
    const paths = new Map([['../timepicker/timepicker', module]]);
    files.set(source, renameSource(textOf(files, source), renames, paths));
    files.set(markup, textOf(files, markup).replace(/(?<=<\/?)app-timepicker(?![\w-])/g, selector));
  }
}

/** Source text, or an imported name that may be called with the arguments in `call`. */
type Value = string | { name: string; module: string; call?: string };

/** Sets one of the `defaults` in a component's source. */
export function setDefault(files: Draft, file: string, key: string, value: Value): void {
  editSource(files, file, (source) => {
    const declaration = findAll(source, ts.isVariableDeclaration).find(
      ({ name }) => name.getText() === 'defaults',
    );
    const defaults = declaration?.initializer && unwrap(declaration.initializer);
    if (!defaults || !ts.isObjectLiteralExpression(defaults)) throw missing(`defaults in ${file}`);

    const current = propertyValue(defaults, key);
    const set = (text: string) =>
      current ? [replaceNode(current, text)] : append(defaults, `${key}: ${text}`);
    if (typeof value === 'string') return set(value);
    const { name, edits } = addImport(source, value.name, value.module);
    return [...edits, ...set(value.call === undefined ? name : `${name}(${value.call})`)];
  });
}
