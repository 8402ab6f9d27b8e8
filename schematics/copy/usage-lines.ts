import type { Tree } from '@angular-devkit/schematics';
import { lookHints } from '../looks/libraries';
import { importLine } from '../workspace/destination';
import type { ComponentOptions, Plan } from './component-options';
import type { Component } from './generate';
import type { CopySettings } from './settings';
import { valuesOf } from './value-types';

/** The lines that show how to import a component from the top of its project. */
export function importLines(plan: Plan, { className, path }: Component): string[] {
  const own = `  ${importLine(plan, className, path)}`;
  return plan.settings.attach
    ? [`  import { SmkFor } from 'smk-datepicker';`, own, `  imports: [${className}, SmkFor],`]
    : [own, `  imports: [${className}],`];
}

/** The markup that binds a copy to a signal. */
export function markupLine({ selector, attach }: CopySettings, label: string, field: string) {
  return attach
    ? `  <input aria-label="${label}" [smkFor]="popup" [(value)]="${field}" /><${selector} #popup />`
    : `  <${selector} label="${label}" [(value)]="${field}" />`;
}

/** The lines that name the workspace's design systems, unless a look was asked for. */
export function hintLines(tree: Tree, { ui }: ComponentOptions): string[] {
  return ui ? [] : lookHints(tree);
}

/** The lines that declare a signal for a copy's value, and import all that they name. */
export function valueLines(settings: CopySettings, field: string) {
  const { type, typeFrom } = valuesOf(settings);
  const { mode = 'single' } = settings;
  const isRange = mode !== 'single' && mode !== 'multiple';
  const value = isRange ? `DateRange<${type}>` : mode === 'multiple' ? `${type}[]` : type;
  return {
    imports: [
      `  import { signal } from '@angular/core';`,
      ...(typeFrom ? [`  import type { ${type} } from '${typeFrom}';`] : []),
      ...(isRange ? [`  import type { DateRange } from 'smk-datepicker';`] : []),
    ],
    member: `  ${field} = signal<${value} | null>(null);`,
  };
}
