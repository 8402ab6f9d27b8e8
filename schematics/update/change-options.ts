import { type SchematicContext, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import type { Plan } from '../copy/component-options';
import { addNeeds } from '../copy/needs';
import type { CopyRecord } from '../copy/record-format';
import { valueTypeSettings } from '../copy/value-types';
import { featureLines } from '../datepicker/choose-features';
import { type PickerChoices, pickerSettings } from '../datepicker/picker-settings';
import type { CopySettings } from '../copy/settings';
import { ownerOf, readProjects } from '../workspace/projects';
import { titleOf } from './choose-records';

/** The generators' options that can be changed later. */
export interface OptionChanges extends PickerChoices {
  readonly valueType?: CopySettings['valueType'];
}

const TAKEN_BY: Record<keyof OptionChanges, readonly CopySettings['template'][]> = {
  mode: ['picker'],
  presets: ['picker'],
  time: ['picker'],
  slots: ['picker'],
  vertical: ['picker'],
  lazy: ['picker'],
  features: ['picker'],
  valueType: ['picker', 'timepicker'],
};

const namesIn = (changes: OptionChanges) =>
  (Object.keys(TAKEN_BY) as (keyof OptionChanges)[]).filter((name) => changes[name] !== undefined);

/** Whether a command changes any option. */
export const changesOptions = (changes: OptionChanges): boolean => namesIn(changes).length > 0;

/** The command's options that would give these settings, always in one order. */
export function flagsOf({
  mode,
  valueType,
  presets,
  timepicker,
  slots,
  vertical,
  lazy,
  features,
}: CopySettings): string[] {
  const flag = (name: string, isOn: unknown) => (isOn ? `--${name}` : `--no-${name}`);
  return [
    `--mode=${mode ?? 'single'}`,
    `--value-type=${valueType ?? 'date'}`,
    flag('presets', presets),
    flag('time', timepicker),
    flag('slots', slots),
    flag('vertical', vertical),
    flag('lazy', lazy),
    `--features=${features ? features.join() || 'none' : 'all'}`,
  ];
}

/** The one record that the changes are meant for. */
export function recordToChange(records: CopyRecord[], changes: OptionChanges): CopyRecord {
  const fitting = records.filter(({ options }) =>
    namesIn(changes).every((name) => TAKEN_BY[name].includes(options.template)),
  );
  if (fitting.length === 1) return fitting[0];
  throw new SchematicsException(
    fitting.length
      ? `Say whose options to change, by its name or folder: ${fitting.map(titleOf).join(', ')}.`
      : `These are a picker's options, and do not apply to ${records.map(titleOf).join(', ')}.`,
  );
}

/** A copy's settings with the changes. Generates the companions and adds the packages that they need. */
export function changeOptions(
  tree: Tree,
  context: SchematicContext,
  record: CopyRecord,
  changes: OptionChanges,
): CopySettings {
  if (movesPopup(record, changes)) checkAlone(changes);
  const directory = `/${record.directory}`;
  const project = ownerOf(readProjects(tree), directory);
  const { valueType } = changes;
  const { name, selector } = record.options;
  const plan: Plan = {
    project,
    directory,
    prefix: selector.endsWith(`-${name}`)
      ? selector.slice(0, -name.length - 1)
      : (project?.prefix ?? 'app'),
    parent: posix.basename(directory) === name ? posix.dirname(directory) : directory,
    settings: { ...record.options, ...(valueType && valueTypeSettings(tree, project, valueType)) },
  };
  const settings =
    record.options.template === 'picker'
      ? pickerSettings(tree, context, plan, changes)
      : plan.settings;
  addNeeds(tree, context, project, settings);
  if (changes.presets && settings.mode === 'single') {
    context.logger.info(
      'Presets are shown in the mode range: set the mode input, or add --mode=range.',
    );
  }
  if (changes.features) context.logger.info(featureLines(settings, directory).join('\n'));
  return settings;
}

/** Whether the changes make a copy lazy, or take that back. */
export const movesPopup = ({ options }: CopyRecord, { lazy }: OptionChanges): boolean =>
  lazy !== undefined && lazy !== !!options.lazy;

function checkAlone(changes: OptionChanges): void {
  if (namesIn(changes).every((name) => name === 'lazy' || name === 'features')) return;
  throw new SchematicsException(
    '--lazy and --no-lazy go only with --features. Change the other options in a command of their own.',
  );
}
