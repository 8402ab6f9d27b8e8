import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import type { Plan } from '../copy/component-options';
import { type Component, componentOf, generateCopy } from '../copy/generate';
import { readRecords, recordOf } from '../copy/record';
import { renderCopy } from '../copy/render';
import { type Companion, isSelector } from '../copy/settings';
import { installedRelease } from '../installed-package';
import { moduleOf, relativeImport } from '../source/imports';
import { findMetadata, parseSource, propertyValue } from '../source/syntax';
import { readText } from '../source/text-file';
import { contains, ownerOf, readProjects } from '../workspace/projects';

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
  const [existing] = [
    componentOf(plan.directory, plan.settings).path,
    ...recordedPaths(tree, template, picker),
  ].flatMap((path) => readComponent(tree, path, template) ?? []);
  if (existing) context.logger.info(`Using ${existing.className} from ${existing.path.slice(1)}.`);

  for (let count = 1; !existing && isTaken(tree, plan, picker); count++) {
    const name = `${picker.settings.name}-${template}${count > 1 ? count : ''}`;
    plan = planBeside(picker, template, name);
  }
  const { className, selector, path } = existing ?? generateCopy(tree, context, plan);
  return { className, selector, module: relativeImport(picker.directory, path) };
}

/** A companion that is written as its picker is. */
function planBeside(picker: Plan, template: Template, name: string): Plan {
  const { project, parent, prefix } = picker;
  const { type, style, inlineStyle, inlineTemplate, skipTests, testImports } = picker.settings;
  const { classSuffix, valueType, dayjsModule } = picker.settings;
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
      ...{ type, style, inlineStyle, inlineTemplate, skipTests, testImports },
      ...(template === 'timepicker' && { valueType, dayjsModule }),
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

/** The main files of a template's copies in the picker's project. */
function recordedPaths(tree: Tree, template: Template, { project, parent }: Plan): string[] {
  const projects = readProjects(tree);
  return readRecords(tree)
    .records.filter(({ options }) => options.template === template)
    .map(({ directory, options }) => componentOf(directory, options).path)
    .filter((path) =>
      project ? ownerOf(projects, path)?.name === project.name : contains(parent, path),
    );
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
