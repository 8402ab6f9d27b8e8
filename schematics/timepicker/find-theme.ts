import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import type { Plan } from '../copy/component-options';
import { recordsNear } from '../copy/records-near';
import type { CopySettings } from '../copy/settings';
import { relativeImport } from '../source/imports';

/** Where a picker keeps its tokens, if a time field with these settings can list that file. */
export function themePathOf(
  picker: { readonly directory: string; readonly settings: CopySettings },
  { ui, style, inlineStyle }: CopySettings,
): string | undefined {
  const { directory, settings } = picker;
  const hasFile = !settings.inlineStyle && settings.style !== 'none' && settings.ui !== 'tailwind';
  const fits = settings.ui === ui && settings.style === style && !inlineStyle;
  return hasFile && fits
    ? posix.join('/', directory, `${settings.name}-theme.${style}`)
    : undefined;
}

/** The theme of a picker in the same project and look, so that date and time have one source. */
export function findTheme(tree: Tree, plan: Plan): string | undefined {
  return recordsNear(tree, 'picker', plan)
    .map(({ directory, options }) => themePathOf({ directory, settings: options }, plan.settings))
    .find((path) => path && tree.exists(path));
}

/** A time field's plan that lists a theme, if there is one. */
export function withTheme(plan: Plan, path: string | undefined): Plan {
  const theme = path && relativeImport(plan.directory, path);
  return { ...plan, settings: { ...plan.settings, theme } };
}
