import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import type { Plan } from '../copy/component-options';
import { type Component, componentOf, generateCopy } from '../copy/generate';
import { recordOf } from '../copy/record';
import { recordsNear } from '../copy/records-near';
import { renderCopy } from '../copy/render';
import { type Companion, type CopySettings, isSelector } from '../copy/settings';
import { installedRelease } from '../installed-package';
import { moduleOf, relativeImport } from '../source/imports';
import { findMetadata, parseSource, propertyValue } from '../source/syntax';
import { readText } from '../source/text-file';
import { themePathOf, withTheme } from '../timepicker/find-theme';

type Template = 'presets' | 'timepicker';

/** What each companion is built on, which tells it from a component that only has its name. */
const MODULES = { presets: 'smk-datepicker/presets', timepicker: 'smk-datepicker/time' };

/** The presets or the time field for a picker: those its project has, or else new ones beside it. */
export function companionFor(
  tree: Tree,
  context: SchematicContext,
  template: Template,
  picker: Plan,
): Companion {
  let plan = planBeside(picker, template, template);
  const [existing] = candidatesFor(tree, plan).flatMap(
    (path) => readComponent(tree, path, template) ?? [],
  );
  if (existing) context.logger.info(`Using ${existing.className} from ${existing.path.slice(1)}.`);

  for (let count = 1; !existing && isTaken(tree, plan, picker); count++) {
    const name = `${picker.settings.name}-${template}${count > 1 ? count : ''}`;
    plan = planBeside(picker, template, name);
  }
  const { className, selector, path } =
    existing ?? generateCopy(tree, context, withPickerTheme(tree, plan, picker));
  return { className, selector, module: relativeImport(picker.directory, path) };
}

/** A companion that is written as its picker is. */
function planBeside(picker: Plan, template: Template, name: string): Plan {
  const { project, parent, prefix } = picker;
  const { type, style, inlineStyle, inlineTemplate, skipTests, testImports } = picker.settings;
  const { classSuffix, valueType, dayjsModule, ui, attach } = picker.settings;
  const plainField = (attach && ui === 'material') || undefined;
  return {
    project,
    parent,
    prefix,
    directory: picker.directory === parent ? parent : posix.join(parent, name),
    settings: {
      template,
      name,
      selector: prefix ? `${prefix}-${name}` : name,
      classSuffix: type && classSuffix,
      ...{ type, style, inlineStyle, inlineTemplate, skipTests, testImports, ui },
      ...(template === 'timepicker' && { valueType, dayjsModule, plainField }),
    },
  };
}

function isTaken(tree: Tree, { directory, parent, settings }: Plan, picker: Plan): boolean {
  const present = tree.getDir(directory).subfiles;
  const files = renderCopy(installedRelease, settings);
  return (
    settings.name === picker.settings.name ||
    present.some((name) => directory !== parent || files.has(name)) ||
    !!recordOf(tree, directory.slice(1), settings)
  );
}

/** The main files of the components that could serve, the one beside the picker first. */
function candidatesFor(tree: Tree, wanted: Plan): string[] {
  const { template, ui, plainField } = wanted.settings;
  const fits = (it: CopySettings) => it.ui === ui && it.plainField === plainField && !it.attach;
  const records = recordsNear(tree, template, wanted);
  const pathsOf = (list: typeof records) =>
    list.map((it) => componentOf(it.directory, it.options).path);
  const fitting = pathsOf(records.filter(({ options }) => fits(options)));

  const beside = componentOf(wanted.directory, wanted.settings).path;
  // With no record to tell its look, a component is taken for a plain one.
  const mayServe = fitting.includes(beside) || (!ui && !pathsOf(records).includes(beside));
  return mayServe ? [beside, ...fitting] : fitting;
}

/** A new time field lists its picker's theme. An older picker may have no such file yet. */
function withPickerTheme(tree: Tree, plan: Plan, picker: Plan): Plan {
  const path = plan.settings.template === 'timepicker' && themePathOf(picker, plan.settings);
  const isNew = !recordOf(tree, picker.directory.slice(1), picker.settings);
  return path && (isNew || tree.exists(path)) ? withTheme(plan, path) : plan;
}

/** A generated component under the names that it has now, which its owner may have changed. */
function readComponent(tree: Tree, path: string, template: Template): Component | undefined {
  if (!tree.exists(path)) return undefined;
  const source = parseSource(readText(tree, path));
  const imports = source.statements.filter(ts.isImportDeclaration).map(moduleOf);
  const [metadata] = findMetadata(source, 'Component');
  if (!metadata || !imports.includes(MODULES[template])) return undefined;

  const className = ts.findAncestor(metadata, ts.isClassDeclaration)?.name?.text;
  const selector = propertyValue(metadata, 'selector');
  return className && selector && ts.isStringLiteralLike(selector) && isSelector(selector.text)
    ? { className, selector: selector.text, path }
    : undefined;
}
