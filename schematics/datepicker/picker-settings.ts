import { type SchematicContext, SchematicsException, type Tree } from '@angular-devkit/schematics';
import type { Plan } from '../copy/component-options';
import { type CopySettings, type Feature, featuresOf } from '../copy/settings';
import { checkPlugins, withNeededFeatures } from './choose-features';
import { companionFor } from './companion';

/** The options that only a picker has. */
export interface PickerChoices {
  readonly mode?: CopySettings['mode'];
  readonly presets?: boolean;
  readonly time?: boolean;
  readonly slots?: boolean;
  readonly vertical?: boolean;
  readonly lazy?: boolean;
  readonly features?: readonly Feature[];
}

/** The modes whose cells are days. */
const DAY_MODES = ['single', 'range', 'multiple', 'week', 'week-range'];

/** A plan's settings with these choices. The presets and the time field are generated if need be. */
export function pickerSettings(
  tree: Tree,
  context: SchematicContext,
  plan: Plan,
  choices: PickerChoices,
): CopySettings {
  const { settings } = plan;
  const {
    mode = settings.mode ?? 'single',
    presets = !!settings.presets,
    time = !!settings.timepicker,
    slots = settings.slots,
    vertical = settings.vertical,
    lazy = settings.lazy,
    features = featuresOf(settings),
  } = choices;
  if (time && mode !== 'single' && mode !== 'range') {
    throw new SchematicsException(`--time goes with the modes single and range, not with ${mode}.`);
  }
  if (slots && mode !== 'single') {
    throw new SchematicsException(`--slots goes with the mode single, not with ${mode}.`);
  }
  if (slots && time) {
    throw new SchematicsException(
      '--slots and --time both choose the time. Give only one of them.',
    );
  }
  if (vertical && !DAY_MODES.includes(mode)) {
    throw new SchematicsException(
      `--vertical scrolls months of days, so it goes with the modes ${DAY_MODES.join(', ')}, not with ${mode}.`,
    );
  }

  const companion = (template: 'presets' | 'timepicker') =>
    settings[template] ?? companionFor(tree, context, template, plan);
  const chosen: CopySettings = {
    ...settings,
    mode,
    slots: slots || undefined,
    vertical: vertical || undefined,
    lazy: lazy || undefined,
    presets: presets ? companion('presets') : undefined,
    timepicker: time ? companion('timepicker') : undefined,
  };
  if (choices.features) checkPlugins(tree, context, plan, features);
  return { ...chosen, features: withNeededFeatures(features, chosen) };
}
