import type { Rule } from '@angular-devkit/schematics';
import { type ComponentOptions, planCopy } from '../copy/component-options';
import { generateCopy } from '../copy/generate';
import { boundUsage, hintLines, usageLines } from '../copy/usage-lines';
import { printAtEnd } from '../usage';
import { findTheme, withTheme } from './find-theme';

/** `ng generate smk-datepicker:timepicker`. */
export default function timepicker(options: ComponentOptions & { timeOnly?: boolean }): Rule {
  return (tree, context) => {
    const timeOnly = options.timeOnly || undefined;
    const valueType = options.valueType ?? (timeOnly && 'iso');
    const planned = planCopy(tree, 'timepicker', { ...options, valueType });
    const plan = { ...planned, settings: { ...planned.settings, timeOnly } };
    const theme = findTheme(tree, plan);
    const component = generateCopy(tree, context, withTheme(plan, theme), options);
    printAtEnd(context, [
      'Use the time field in a component:',
      '',
      ...usageLines(plan, component, boundUsage(plan.settings, 'Time', 'time')),
      ...(theme ? ['', `It takes its colours from ${theme.slice(1)}.`] : []),
      ...hintLines(tree, options),
    ]);
  };
}
