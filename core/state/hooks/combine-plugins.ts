import { Injector } from '@angular/core';
import type { DatepickerHooks, DatepickerPlugin } from './datepicker-hooks.js';
import { callHook, type HookName, HOOKS, mergeHooks } from './merge-hooks.js';
import { flattenPlugins, COMBINATIONS, resolvePlugin } from './resolve-plugin.js';

/**
 * One plugin that behaves as the given ones do together. Its hooks can be called directly too, as
 * long as no part needs injection, which only a picker can give.
 */
export function combinePlugins(...plugins: readonly DatepickerPlugin[]): DatepickerHooks {
  const combined = {};
  let merged: DatepickerHooks | undefined;
  const merge = () => {
    const injector = Injector.create({ providers: [] });
    return mergeHooks(
      flattenPlugins(plugins).flatMap((plugin) => resolvePlugin(plugin, injector)),
      callHook,
    );
  };
  for (const hook of Object.keys(HOOKS) as HookName[]) {
    Object.defineProperty(combined, hook, {
      enumerable: true,
      get: () => (merged ??= merge())[hook],
    });
  }
  COMBINATIONS.set(combined, plugins);
  return combined;
}
