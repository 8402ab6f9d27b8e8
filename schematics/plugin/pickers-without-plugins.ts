import type { Tree } from '@angular-devkit/schematics';
import { componentOf } from '../copy/generate';
import { readRecords } from '../copy/record';
import { featuresOf } from '../copy/settings';
import { commandToAdd } from '../datepicker/choose-features';
import { callsOf } from '../source/imports';
import { parseSource } from '../source/syntax';
import { ownerOf, type Project, readProjects } from '../workspace/projects';

/** The lines that name the pickers which a project can use and which run no plugin, if there are any. */
export function pickersWithoutPlugins(tree: Tree, project?: Project): string[] {
  const projects = readProjects(tree);
  const lines = readRecords(tree).records.flatMap(({ directory, options }) => {
    const { path } = componentOf(directory, options);
    const owner = ownerOf(projects, path);
    const isOfOtherApp = project && owner && !owner.isLibrary && owner.name !== project.name;
    if (isOfOtherApp || featuresOf(options).includes('plugins')) return [];
    // Its owner may have added the feature by hand.
    const source = parseSource(String(tree.read(path) ?? ''));
    if (callsOf(source, 'withPlugins', 'smk-datepicker').length) return [];
    return [`  ${path.slice(1)}`, `    or run: ${commandToAdd('plugins', options, directory)}`];
  });
  if (!lines.length) return [];
  return [
    '',
    'These pickers lack the feature plugins, and report an error when they are given one.',
    "In each, import withPlugins from 'smk-datepicker' and add withPlugins() to provideDatepickerBase():",
    ...lines,
  ];
}
