import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { type ComponentOptions, type Plan, planCopy } from '../copy/component-options';
import { type Component, componentOf, generateCopy } from '../copy/generate';
import { readRecords } from '../copy/record';
import { type Companion, isSelector } from '../copy/settings';
import { moduleOf, relativeImport } from '../source/imports';
import { findMetadata, parseSource, propertyValue } from '../source/syntax';
import { readText } from '../source/text-file';
import { contains, ownerOf, readProjects } from '../workspace/projects';

/** The presets or the time field for a picker: those its project has, or else new ones beside it. */
export function companionFor(
  tree: Tree,
  context: SchematicContext,
  template: 'presets' | 'timepicker',
  picker: Plan,
  options: ComponentOptions,
): Companion {
  const plan = planCopy(tree, template, {
    ...options,
    name: template,
    path: picker.parent,
    selector: undefined,
    valueType: template === 'timepicker' ? options.valueType : undefined,
  });
  const [existing] = [
    componentOf(plan.directory, plan.settings).path,
    ...recordedPaths(tree, template, picker),
  ].flatMap((path) => readComponent(tree, path) ?? []);
  if (existing) context.logger.info(`Using ${existing.className} from ${existing.path.slice(1)}.`);

  const { className, selector, path } = existing ?? generateCopy(tree, context, plan);
  return { className, selector, module: relativeImport(picker.directory, path) };
}

/** The main files of a template's copies in the picker's project. */
function recordedPaths(tree: Tree, template: string, { project, parent }: Plan): string[] {
  const projects = readProjects(tree);
  return readRecords(tree)
    .records.filter(({ options }) => options.template === template)
    .map(({ directory, options }) => componentOf(directory, options).path)
    .filter((path) =>
      project ? ownerOf(projects, path)?.name === project.name : contains(parent, path),
    );
}

/** A generated component under the names that it has now, which its owner may have changed. */
function readComponent(tree: Tree, path: string): Component | undefined {
  if (!tree.exists(path)) return undefined;
  const source = parseSource(readText(tree, path));
  const imports = source.statements.filter(ts.isImportDeclaration).map(moduleOf);
  const [metadata] = findMetadata(source, 'Component');
  if (!metadata || !imports.some((module) => module.startsWith('smk-datepicker'))) return undefined;

  const className = ts.findAncestor(metadata, ts.isClassDeclaration)?.name?.text;
  const selector = propertyValue(metadata, 'selector');
  return className && selector && ts.isStringLiteralLike(selector) && isSelector(selector.text)
    ? { className, selector: selector.text, path }
    : undefined;
}
