import { type Rule, SchematicsException } from '@angular-devkit/schematics';
import { type ComponentOptions, planCopy } from '../copy/component-options';
import { generateCopy, importLines } from '../copy/generate';
import type { CopySettings } from '../copy/settings';
import { valuesOf } from '../copy/value-types';
import { printAtEnd } from '../usage';
import { companionFor } from './companion';

interface PickerOptions extends ComponentOptions {
  readonly mode?: CopySettings['mode'];
  readonly presets?: boolean;
  readonly time?: boolean;
  readonly vertical?: boolean;
}

/** The modes whose cells are days. */
const DAY_MODES = ['single', 'range', 'multiple', 'week'];

/** `ng generate smk-datepicker:picker`. */
export default function picker(options: PickerOptions): Rule {
  return (tree, context) => {
    const mode = options.mode ?? (options.presets ? 'range' : 'single');
    if (options.time && mode !== 'single' && mode !== 'range') {
      throw new SchematicsException(
        `--time goes with the modes single and range, not with ${mode}.`,
      );
    }
    if (options.vertical && !DAY_MODES.includes(mode)) {
      throw new SchematicsException(
        `--vertical scrolls months of days, so it goes with the modes ${DAY_MODES.join(', ')}, not with ${mode}.`,
      );
    }

    const plan = planCopy(tree, 'picker', options);
    const settings: CopySettings = {
      ...plan.settings,
      mode,
      vertical: options.vertical || undefined,
      presets: options.presets ? companionFor(tree, context, 'presets', plan, options) : undefined,
      timepicker: options.time
        ? companionFor(tree, context, 'timepicker', plan, options)
        : undefined,
    };
    const component = generateCopy(tree, context, { ...plan, settings }, options);

    const [label, field] = mode === 'single' ? ['Date', 'date'] : ['Dates', 'dates'];
    const { type } = valuesOf(settings);
    const value =
      mode === 'single' ? type : mode === 'multiple' ? `${type}[]` : `DateRange<${type}>`;
    printAtEnd(context, [
      'Use the picker in a component:',
      '',
      ...importLines(plan, component),
      `  ${field} = signal<${value} | null>(null);`,
      `  <${component.selector} label="${label}" [(value)]="${field}" />`,
      '',
      'The files are yours to edit. Commit .smk-datepicker/ with them, so that they can be updated.',
    ]);
  };
}
