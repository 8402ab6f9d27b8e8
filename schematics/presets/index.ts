import type { Rule } from '@angular-devkit/schematics';
import { type ComponentOptions, planCopy } from '../copy/component-options';
import { generateCopy } from '../copy/generate';
import { hintLines, usageLines } from '../copy/usage-lines';
import { printAtEnd } from '../usage';

/** `ng generate smk-datepicker:presets`. */
export default function presets(options: ComponentOptions): Rule {
  return (tree, context) => {
    const plan = planCopy(tree, 'presets', options);
    const component = generateCopy(tree, context, plan, options);
    const markup = `<app-datepicker mode="range" [(value)]="dates"><${component.selector} /></app-datepicker>`;
    printAtEnd(context, [
      'Put the presets inside a range picker:',
      '',
      ...usageLines(plan, component, { markup: [markup] }),
      ...hintLines(tree, options),
    ]);
  };
}
