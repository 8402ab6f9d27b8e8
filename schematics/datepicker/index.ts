import type { Rule } from '@angular-devkit/schematics';
import { type ComponentOptions, planCopy } from '../copy/component-options';
import { generateCopy } from '../copy/generate';
import { hintLines, importLines, markupLine, valueLines } from '../copy/usage-lines';
import { printAtEnd } from '../usage';
import { type PickerChoices, pickerSettings } from './picker-settings';

/** `ng generate smk-datepicker:picker`. */
export default function picker(
  options: ComponentOptions & PickerChoices & { lazy?: boolean },
): Rule {
  return (tree, context) => {
    const mode = options.mode ?? (options.presets ? 'range' : 'single');
    const plan = planCopy(tree, 'picker', options);
    const lazy = options.lazy || undefined;
    const settings = { ...pickerSettings(tree, context, plan, { ...options, mode }), lazy };
    const component = generateCopy(tree, context, { ...plan, settings }, options);

    const [label, field] = mode === 'single' ? ['Date', 'date'] : ['Dates', 'dates'];
    const { imports, member } = valueLines(settings, field);
    printAtEnd(context, [
      'Use the picker in a component:',
      '',
      ...imports,
      ...importLines(plan, component),
      member,
      markupLine(settings, label, field),
      ...hintLines(tree, options),
      '',
      'The files are yours to edit. Commit .smk-datepicker/ with them, so that they can be updated.',
    ]);
  };
}
