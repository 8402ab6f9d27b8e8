import type { Tree } from '@angular-devkit/schematics';
import { lookHints } from '../looks/libraries';
import { importLine } from '../workspace/destination';
import type { ComponentOptions, Plan } from './component-options';
import type { Component } from './generate';
import type { CopySettings } from './settings';
import { valuesOf } from './value-types';

/** What an app writes to use a copy. */
interface Usage {
  /** Import statements, apart from the copy's own. */
  readonly imports?: readonly string[];
  /** What the component's `imports` need beside the copy. */
  readonly directives?: readonly string[];
  readonly member?: string;
  readonly markup: readonly string[];
}

/** The lines that show how to use a component from the top of its project, by where they go. */
export function usageLines(plan: Plan, { className, path }: Component, usage: Usage): string[] {
  const { imports = [], directives = [], member, markup } = usage;
  const part = (place: string, lines: readonly string[]) => [
    `  ${place}:`,
    ...lines.map((line) => `    ${line}`),
  ];
  return [
    ...part('At the top of its file', [...imports, importLine(plan, className, path)]),
    ...part('In its @Component()', [`imports: [${[className, ...directives].join(', ')}],`]),
    ...(member ? part('In its class', [member]) : []),
    ...part('In its template', markup),
  ];
}

/** The usage that binds a copy to a signal with this name. */
export function boundUsage(settings: CopySettings, label: string, field: string): Usage {
  const { imports, member } = valueLines(settings, field);
  const usage = fieldUsage(settings, label, `[(value)]="${field}"`);
  return { ...usage, imports: [...imports, ...(usage.imports ?? [])], member };
}

function fieldUsage({ selector, attach, ui }: CopySettings, label: string, binding: string): Usage {
  if (!attach) return { markup: [`<${selector} label="${label}" ${binding} />`] };

  const imports = [`import { SmkFor } from 'smk-datepicker';`];
  if (ui === 'material') {
    return {
      imports: [
        `import { MatInputModule } from '@angular/material/input';`,
        ...imports,
        `import { SMK_MATERIAL } from 'smk-datepicker/material';`,
      ],
      directives: ['MatInputModule', 'SmkFor', 'SMK_MATERIAL'],
      // `matInput` has a `value` input of its own, so the popup takes the binding.
      markup: [
        '<mat-form-field>',
        `  <mat-label>${label}</mat-label>`,
        '  <input #input="smkFor" matInput [smkFor]="popup" />',
        `  <${selector} #popup matIconSuffix ${binding} />`,
        '  <mat-error>{{ input.error() }}</mat-error>',
        '</mat-form-field>',
      ],
    };
  }
  const classes = ui === 'bootstrap' ? ' class="form-control"' : '';
  const pair = [
    `<input${classes} aria-label="${label}" [smkFor]="popup" ${binding} />`,
    `<${selector} #popup />`,
  ];
  const markup =
    ui === 'bootstrap'
      ? ['<div class="input-group">', ...pair.map((it) => `  ${it}`), '</div>']
      : pair;
  return { imports, directives: ['SmkFor'], markup };
}

/** The lines that name the workspace's design systems, unless a look was asked for. */
export function hintLines(tree: Tree, { ui }: ComponentOptions): string[] {
  return ui ? [] : lookHints(tree);
}

/** The lines that declare a signal for a copy's value, and import all that they name. */
function valueLines(settings: CopySettings, field: string) {
  const { type, typeFrom } = valuesOf(settings);
  const { mode = 'single' } = settings;
  const isRange = mode !== 'single' && mode !== 'multiple';
  const value = isRange ? `DateRange<${type}>` : mode === 'multiple' ? `${type}[]` : type;
  return {
    imports: [
      `import { signal } from '@angular/core';`,
      ...(typeFrom ? [`import type { ${type} } from '${typeFrom}';`] : []),
      ...(isRange ? [`import type { DateRange } from 'smk-datepicker';`] : []),
    ],
    member: `${field} = signal<${value} | null>(null);`,
  };
}
