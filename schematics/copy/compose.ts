import ts from 'typescript';
import { addImport } from '../source/imports';
import {
  append,
  appendToProperty,
  findAll,
  findMetadata,
  parseSource,
  propertyValue,
  quote,
  replaceNode,
  unwrap,
} from '../source/syntax';
import { applyEdits, type Edit } from '../source/text-file';
import type { Companion, CopySettings } from './settings';
import { adapterFor } from './value-types';

/** Template files by name, while they are being put together. */
type Draft = Map<string, string>;

/** Writes the mode and the value type into the `defaults` of a template's main file. */
export function setDefaults(files: Draft, stem: string, settings: CopySettings): void {
  const { template, mode, valueType, timepicker } = settings;
  const file = `${stem}.ts`;
  const adapter = adapterFor(valueType, template === 'timepicker' || !!timepicker);
  if (mode) setDefault(files, file, 'mode', quote(mode));
  if (adapter) setDefault(files, file, 'valueAdapter', adapter.name, adapter.module);
  if (adapter?.polyfill) files.set(file, `import ${quote(adapter.polyfill)};\n${files.get(file)}`);
}

/** Connects a picker to the other components that it shows. */
export function addCompanions(files: Draft, { presets }: CopySettings): void {
  if (presets) {
    importComponent(files, 'datepicker.ts', presets);
    insertBefore(files, 'datepicker.html', '<ng-content />', `<${presets.selector} />`);
  }
}

function setDefault(files: Draft, file: string, key: string, value: string, module?: string): void {
  editSource(files, file, (source) => {
    const declaration = findAll(source, ts.isVariableDeclaration).find(
      ({ name }) => name.getText() === 'defaults',
    );
    const defaults = declaration?.initializer && unwrap(declaration.initializer);
    if (!defaults || !ts.isObjectLiteralExpression(defaults)) throw missing(file, 'defaults');
    const { name, edits } = module ? addImport(source, value, module) : { name: value, edits: [] };
    const current = propertyValue(defaults, key);
    return [
      ...edits,
      ...(current ? [replaceNode(current, name)] : append(defaults, `${key}: ${name}`)),
    ];
  });
}

function importComponent(files: Draft, file: string, { className, module }: Companion): void {
  editSource(files, file, (source) => {
    const { name, edits } = addImport(source, className, module);
    return [...edits, ...appendToProperty(findMetadata(source, 'Component')[0], 'imports', name)];
  });
}

function insertBefore(files: Draft, file: string, anchor: string, element: string): void {
  const text = files.get(file) ?? '';
  const start = text.indexOf(anchor);
  if (start < 0) throw missing(file, anchor);
  const indent = /^ */.exec(text.slice(text.lastIndexOf('\n', start) + 1))?.[0];
  files.set(file, applyEdits(text, [{ start, text: `${element}\n${indent}` }]));
}

function editSource(files: Draft, file: string, edit: (source: ts.SourceFile) => Edit[]): void {
  const text = files.get(file) ?? '';
  files.set(file, applyEdits(text, edit(parseSource(text))));
}

function missing(file: string, what: string): Error {
  return new Error(`The template ${file} has no ${what}. Install smk-datepicker again.`);
}
