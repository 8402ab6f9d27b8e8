import type { Rule } from '@angular-devkit/schematics';
import { type ComponentOptions, planCopy } from '../copy/component-options';
import { generateCopy } from '../copy/generate';
import { mainFileOf } from '../copy/settings';
import { boundUsage, hintLines, usageLines } from '../copy/usage-lines';
import { printAtEnd } from '../usage';
import { defaultLazyFeatures, featureLines } from './choose-features';
import { type FeaturesOption, readFeaturesOption } from './features-option';
import { type PickerChoices, pickerSettings } from './picker-settings';

type PickerOptions = ComponentOptions & Omit<PickerChoices, 'features'> & FeaturesOption;

/** As in schema.json. */
const DEFAULT_NAME = 'datepicker';

/** `ng generate smk-datepicker:picker`. */
export default function picker(given: PickerOptions): Rule {
  return (tree, context) => {
    const { name = DEFAULT_NAME, features: listed } = readFeaturesOption(given, DEFAULT_NAME);
    const options = { ...given, name };
    const mode = options.mode ?? (options.presets ? 'range' : 'single');
    const plan = planCopy(tree, 'picker', options);
    const features = listed ?? (options.lazy ? defaultLazyFeatures(tree, plan) : undefined);
    const settings = pickerSettings(tree, context, plan, { ...options, mode, features });
    const component = generateCopy(tree, context, { ...plan, settings }, options);

    const [label, field] = mode === 'single' ? ['Date', 'date'] : ['Dates', 'dates'];
    printAtEnd(context, [
      'Use the picker in a component:',
      '',
      ...usageLines(plan, component, boundUsage(settings, label, field)),
      ...(settings.slots
        ? ['', `Set the opening hours in timeSlots(), in ${mainFileOf(settings)}.`]
        : []),
      ...hintLines(tree, options),
      '',
      ...(features ? [...featureLines(settings, plan.directory), ''] : []),
      'The files are yours to edit. Commit .smk-datepicker/ with them, so that they can be updated.',
    ]);
  };
}
