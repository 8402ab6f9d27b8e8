import type { Rule } from '@angular-devkit/schematics';
import { type ComponentOptions, planCopy } from '../copy/component-options';
import { generateCopy } from '../copy/generate';
import { hintLines, importLines } from '../copy/usage-lines';
import { printAtEnd } from '../usage';

/** `ng generate smk-datepicker:presets`. */
export default function presets(options: ComponentOptions): Rule {
  return (tree, context) => {
    const plan = planCopy(tree, 'presets', options);
    const component = generateCopy(tree, context, plan, options);
    printAtEnd(context, [
      'Put the presets inside a range picker:',
      '',
      ...importLines(plan, component),
      `  <app-datepicker mode="range" [(value)]="dates"><${component.selector} /></app-datepicker>`,
      ...hintLines(tree, options),
    ]);
  };
}
