import type { Rule } from '@angular-devkit/schematics';
import { type ComponentOptions, planCopy } from '../copy/component-options';
import { generateCopy } from '../copy/generate';
import { importLines, valueLines } from '../copy/usage-lines';
import { printAtEnd } from '../usage';

/** `ng generate smk-datepicker:timepicker`. */
export default function timepicker(options: ComponentOptions): Rule {
  return (tree, context) => {
    const plan = planCopy(tree, 'timepicker', options);
    const component = generateCopy(tree, context, plan, options);
    const { imports, member } = valueLines(plan.settings, 'time');
    printAtEnd(context, [
      'Use the time field in a component:',
      '',
      ...imports,
      ...importLines(plan, component),
      member,
      `  <${component.selector} label="Time" [(value)]="time" />`,
    ]);
  };
}
