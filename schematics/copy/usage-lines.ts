import { importLine } from '../workspace/destination';
import type { Plan } from './component-options';
import type { Component } from './generate';
import type { CopySettings } from './settings';
import { valuesOf } from './value-types';

/** The lines that show how to import a component from the top of its project. */
export function importLines(plan: Plan, { className, path }: Component): string[] {
  return [`  ${importLine(plan, className, path)}`, `  imports: [${className}],`];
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
