import type { Tree } from '@angular-devkit/schematics';
import { contains, ownerOf, readProjects } from '../workspace/projects';
import type { Plan } from './component-options';
import { componentOf } from './generate';
import { readRecords } from './record';
import type { CopyRecord } from './record-format';
import type { CopySettings } from './settings';

/** The records of a template's copies in the project of a plan. */
export function recordsNear(
  tree: Tree,
  template: CopySettings['template'],
  { project, parent }: Plan,
): CopyRecord[] {
  const projects = readProjects(tree);
  return readRecords(tree).records.filter(({ directory, options }) => {
    const { path } = componentOf(directory, options);
    const isNear = project
      ? ownerOf(projects, path)?.name === project.name
      : contains(parent, path);
    return options.template === template && isNear;
  });
}
