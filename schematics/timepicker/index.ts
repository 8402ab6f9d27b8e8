import type { Rule } from '@angular-devkit/schematics';
import { type ComponentOptions, planCopy } from '../copy/component-options';
import { generateCopy, importLines } from '../copy/generate';
import { valuesOf } from '../copy/value-types';
import { printAtEnd } from '../usage';

/** `ng generate smk-datepicker:timepicker`. */
export default function timepicker(options: ComponentOptions): Rule {
  return (tree, context) => {
    const plan = planCopy(tree, 'timepicker', options);
    const component = generateCopy(tree, context, plan, options);
    printAtEnd(context, [
      'Use the time field in a component:',
      '',
      ...importLines(plan, component),
      `  time = signal<${valuesOf(plan.settings).type} | null>(null);`,
      `  <${component.selector} label="Time" [(value)]="time" />`,
    ]);
  };
}
