import {
  InjectionToken,
  type Injector,
  type ProviderToken,
  runInInjectionContext,
} from '@angular/core';
import { DEV_MODE } from '../../engine/dev-mode.js';
import { invalid } from '../../engine/report.js';
import type { DatepickerHooks, DatepickerPlugin } from './datepicker-hooks.js';

/** What `combinePlugins()` was given, so that a picker can build and guard each part by itself. */
export const COMBINATIONS = /* @__PURE__ */ new WeakMap<object, readonly DatepickerPlugin[]>();

/** Plugins, with each combination replaced by its parts, and with no gaps. */
export const flattenPlugins = (
  plugins: readonly (DatepickerPlugin | null | undefined)[],
): DatepickerPlugin[] =>
  plugins.flatMap((plugin) =>
    !plugin ? [] : COMBINATIONS.has(plugin) ? flattenPlugins(COMBINATIONS.get(plugin)!) : [plugin],
  );

/**
 * A plugin's hooks: itself, what the injector holds for it, a new instance, or what it returns.
 * Any of these may be a combination, whose parts need the same injector.
 */
export function resolvePlugin(plugin: DatepickerPlugin, injector: Injector): DatepickerHooks[] {
  const resolve = (other: DatepickerPlugin) => resolvePlugin(other, injector);
  if (Object(plugin) !== plugin) {
    throw Error(invalid('plugin', plugin, DEV_MODE && 'it is no object, function or class'));
  }
  if (COMBINATIONS.has(plugin)) return flattenPlugins([plugin]).flatMap(resolve);
  if (plugin instanceof InjectionToken) return resolve(injector.get<DatepickerHooks>(plugin));
  if (typeof plugin !== 'function') return [plugin];
  return resolve(
    injector.get(plugin as ProviderToken<DatepickerHooks>, null) ??
      runInInjectionContext(injector, () =>
        /^class\b/.test(String(plugin))
          ? new (plugin as new () => DatepickerHooks)()
          : (plugin as () => DatepickerPlugin)(),
      ),
  );
}
