import {
  InjectionToken,
  type Injector,
  type ProviderToken,
  runInInjectionContext,
} from '@angular/core';
import type { DatepickerHooks, DatepickerPlugin } from './datepicker-hooks.js';

/** What `combinePlugins()` was given, so that a picker can build and guard each part by itself. */
export const PARTS = /* @__PURE__ */ new WeakMap<object, readonly DatepickerPlugin[]>();

/** Plugins, with each combination replaced by its parts. */
export const flattenPlugins = (plugins: readonly DatepickerPlugin[]): DatepickerPlugin[] =>
  plugins.flatMap((plugin) => (PARTS.has(plugin) ? flattenPlugins(PARTS.get(plugin)!) : [plugin]));

/** A plugin's hooks: itself, what the injector holds for it, a new instance, or what it returns. */
export function resolvePlugin(plugin: DatepickerPlugin, injector: Injector): DatepickerHooks {
  if (plugin instanceof InjectionToken) return injector.get<DatepickerHooks>(plugin);
  if (typeof plugin !== 'function') return plugin;
  return (
    injector.get(plugin as ProviderToken<DatepickerHooks>, null) ??
    runInInjectionContext(injector, () => {
      const made = /^class\b/.test(String(plugin))
        ? new (plugin as new () => DatepickerHooks)()
        : (plugin as () => DatepickerPlugin)();
      // A configurable factory that was listed without being called returns the real one.
      return resolvePlugin(made, injector);
    })
  );
}
