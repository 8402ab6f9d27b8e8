import { computed, Injector, type Provider, type Signal, untracked } from '@angular/core';
import { DEV_MODE } from '../../engine/dev-mode.js';
import { isPromise, reasonOf } from '../../engine/guarded.js';
import { show, wrongAnswer } from '../../engine/report.js';
import type { Options } from '../options/options.js';
import type { DatepickerHooks, DatepickerPlugin, DatepickerValue } from './datepicker-hooks.js';
import { callHook, type CallHook, type HookName, HOOKS, mergeHooks } from './merge-hooks.js';
import { fromNative } from './native-value.js';
import { flattenPlugins, resolvePlugin } from './resolve-plugin.js';

/** The merged hooks of one picker. A plugin that fails is reported, and the picker goes on. */
export function pickerHooks(options: Options, controller: Provider): Signal<DatepickerHooks> {
  const built = new WeakMap<object, DatepickerHooks[]>();
  const names = new WeakMap<DatepickerHooks, string>();
  const report = (where: string, cause: unknown) =>
    options.report(`plugin ${where}: ${reasonOf(cause)}`, cause);

  function build(plugin: DatepickerPlugin, index: number): DatepickerHooks[] {
    const listedAs = (plugin as DatepickerHooks).name || `number ${index + 1}`;
    try {
      const injector = Injector.create({ providers: [controller], parent: options.injector });
      const parts = resolvePlugin(plugin, injector);
      for (const hooks of parts) {
        // A production build has shortened the names of classes.
        const className = DEV_MODE && hooks.constructor !== Object && hooks.constructor?.name;
        names.set(hooks, hooks.name || className || listedAs);
      }
      return parts;
    } catch (error) {
      report(`${listedAs} could not be created`, error);
      return [];
    }
  }

  const call: CallHook = (plugin, hook, args) => {
    const fail = (error: unknown) => report(`${names.get(plugin)} failed in ${hook}`, error);
    try {
      const answer = callHook(plugin, hook, args);
      if (!isPromise(answer)) return usable(hook, answer);
      answer.then(undefined, fail);
      if (HOOKS[hook] !== 'tell') {
        throw wrongAnswer(
          'a promise',
          DEV_MODE &&
            'it returned a promise, but must answer at once. Read a signal, or use availability.',
        );
      }
    } catch (error) {
      fail(error);
    }
    // After a failure, a validator counts as refusing, and any other hook as having no answer.
    return undefined;
  };

  return computed(() => {
    const plugins = new Set(
      flattenPlugins([...options.all('plugins').flat(), ...options.all('hooks')]),
    );
    const parts = untracked(() =>
      [...plugins].flatMap((plugin, index) => {
        const hooks = built.get(plugin) ?? build(plugin, index);
        built.set(Object(plugin) as object, hooks);
        return hooks;
      }),
    );
    return mergeHooks(parts, call);
  });
}

/** A hook's answer in the type that the picker relies on. It throws for one that is a mistake. */
function usable(hook: HookName, answer: unknown): unknown {
  const isText = HOOKS[hook] === 'text';
  if (!answer || !(isText || hook === 'parseInput')) return answer;
  if (isText === (typeof answer === 'object')) {
    throw wrongAnswer(
      answer,
      DEV_MODE && `it returned ${show(answer)}, but must give ${isText ? 'text' : 'Dates'}.`,
    );
  }
  return isText ? String(answer) : fromNative(answer as DatepickerValue).length ? answer : null;
}
