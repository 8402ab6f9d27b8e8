import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import type { Plan } from '../copy/component-options';
import { type CopySettings, type Feature, FEATURES, featuresOf } from '../copy/settings';
import { providesPlugins } from '../workspace/provided-plugins';

/** These features and those that a picker's other settings need. All of them are stored as unset. */
export function withNeededFeatures(
  features: readonly Feature[],
  { mode = 'single', presets }: CopySettings,
): CopySettings['features'] {
  const needs: Partial<Record<Feature, unknown>> = {
    ranges: presets || (mode !== 'single' && mode !== 'multiple'),
    multiple: mode === 'multiple',
  };
  const all = FEATURES.filter((feature) => features.includes(feature) || needs[feature]);
  return all.length < FEATURES.length ? all : undefined;
}

/** What a new lazy picker has if the command does not say. */
export function defaultLazyFeatures(tree: Tree, { project }: Plan): Feature[] {
  return providesPlugins(tree, project) ? ['plugins'] : [];
}

/** Warns if the app gives every picker a plugin that this one would not run. */
export function checkPlugins(
  tree: Tree,
  { logger }: SchematicContext,
  { project }: Plan,
  features: readonly Feature[],
): void {
  if (features.includes('plugins') || !providesPlugins(tree, project)) return;
  logger.warn(
    "The app's provideDatepicker() has plugins or hooks. This picker will not run them, and will report an error. Add plugins to --features.",
  );
}

/** The lines that say what a picker has and lacks, and how to change that. */
export function featureLines(settings: CopySettings, directory: string): string[] {
  const has = featuresOf(settings);
  const lacks = FEATURES.filter((feature) => !has.includes(feature));
  if (!lacks.length) return [`The picker has all features: ${has.join(', ')}.`];
  return [
    `Features: ${has.join(', ') || 'none'}. Left out: ${lacks.join(', ')}. To add one:`,
    `  ${commandToAdd(lacks[0], settings, directory)}`,
  ];
}

/** The command that gives a copy one more feature. */
export function commandToAdd(feature: Feature, settings: CopySettings, directory: string): string {
  const features = FEATURES.filter((it) => it === feature || featuresOf(settings).includes(it));
  const place = `${directory}/${settings.name}`.replace(/^\/+/, '');
  return `ng generate smk-datepicker:update ${place} --features=${features.join()}`;
}
