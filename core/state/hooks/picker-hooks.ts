import { computed, Injector, type Provider, type Signal, untracked } from '@angular/core';
import type { Settings } from '../settings.js';
import type { DatepickerHooks, DatepickerPlugin } from './datepicker-hooks.js';
import { callHook, type CallHook, HOOKS, mergeHooks } from './merge-hooks.js';
import { flattenPlugins, resolvePlugin } from './resolve-plugin.js';

/** The merged hooks of one picker. A plugin that fails is reported, and the picker goes on. */
export function pickerHooks(settings: Settings, controller: Provider): Signal<DatepickerHooks> {
  const built = new WeakMap<object, DatepickerHooks>();
  const names = new WeakMap<DatepickerHooks, string>();
  const reported = new Set<string>();

  // A hook can run for every cell of every month, so each distinct failure is reported once.
  function report(where: string, cause: unknown) {
    const message = `${where}: ${cause instanceof Error ? cause.message : String(cause)}`;
    if (!reported.has(message)) settings.report(message, cause);
    reported.add(message);
  }

  function build(plugin: DatepickerPlugin, index: number): DatepickerHooks {
    const listedAs = (plugin as DatepickerHooks).name || `number ${index + 1}`;
    if (Object(plugin) !== plugin) {
      report(`plugin ${listedAs} could not be created`, 'it is no object, function or class');
      return {};
    }
    if (!built.has(plugin)) {
      try {
        const injector = Injector.create({ providers: [controller], parent: settings.injector });
        const hooks = resolvePlugin(plugin, injector);
        const className = hooks.constructor !== Object && hooks.constructor?.name;
        names.set(hooks, hooks.name || className || listedAs);
        built.set(plugin, hooks);
      } catch (error) {
        report(`plugin ${listedAs} could not be created`, error);
        built.set(plugin, {});
      }
    }
    return built.get(plugin)!;
  }

  const call: CallHook = (plugin, hook, args) => {
    const fail = (error: unknown) => report(`plugin ${names.get(plugin)} failed in ${hook}`, error);
    try {
      const answer = callHook(plugin, hook, args);
      if (typeof (answer as PromiseLike<unknown> | null)?.then !== 'function') return answer;
      (answer as PromiseLike<unknown>).then(undefined, fail);
      if (HOOKS[hook] !== 'tell') {
        fail('it returned a promise, but must answer at once. Read a signal, or use availability.');
      }
    } catch (error) {
      fail(error);
    }
    // No answer: a validator's counts as a refusal, and any other hook's as no opinion.
    return undefined;
  };

  return computed(() => {
    const listed = [...settings.all('plugins').flat(), ...settings.all('hooks')];
    const plugins = new Set(flattenPlugins(listed.filter((plugin) => !!plugin)));
    return mergeHooks(
      untracked(() => [...plugins].map(build)),
      call,
    );
  });
}
