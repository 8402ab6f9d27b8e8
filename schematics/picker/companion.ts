import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import { type ComponentOptions, type Plan, planCopy } from '../copy/component-options';
import { type Component, componentOf, generateCopy } from '../copy/generate';
import { readRecords } from '../copy/record';
import type { Companion } from '../copy/settings';
import { relativeImport } from '../source/imports';
import { ownerOf, readProjects } from '../workspace/projects';

/** The presets or the time field for a picker: those its project has, or else new ones beside it. */
export function companionFor(
  tree: Tree,
  context: SchematicContext,
  template: 'presets' | 'timepicker',
  picker: Plan,
  options: ComponentOptions,
): Companion {
  let component = findExisting(tree, template, picker);
  if (component) {
    context.logger.info(`Using ${component.className} from ${component.path.slice(1)}.`);
  } else {
    const plan = planCopy(tree, template, {
      ...options,
      name: template,
      path: picker.parent,
      selector: undefined,
      valueType: template === 'timepicker' ? options.valueType : undefined,
    });
    component = generateCopy(tree, context, plan);
  }
  const { className, selector, path } = component;
  return { className, selector, module: relativeImport(picker.directory, path) };
}

function findExisting(tree: Tree, template: string, picker: Plan): Component | undefined {
  const projects = readProjects(tree);
  const distance = ({ path }: Component) =>
    relativeImport(picker.directory, path).split('/').length;
  return readRecords(tree)
    .records.filter(({ options }) => options.template === template)
    .map(({ directory, options }) => componentOf(directory, options))
    .filter(({ path }) => tree.exists(path))
    .filter(({ path }) =>
      picker.project
        ? ownerOf(projects, path)?.name === picker.project.name
        : path.startsWith(`${picker.parent}/`),
    )
    .sort((a, b) => distance(a) - distance(b))[0];
}
