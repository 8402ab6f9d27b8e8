import type { DatepickerHooks } from './datepicker-hooks.js';

export type HookName = Exclude<keyof DatepickerHooks, 'name'>;

/** How the answers of several plugins become one. */
type Merge = 'text' | 'first' | 'concat' | 'agree' | 'veto' | 'tell';

export const HOOKS: Readonly<Record<HookName, Merge>> = {
  getDayCellClasses: 'concat',
  getDayCellTooltip: 'text',
  formatDayNumber: 'text',
  validateDate: 'agree',
  validateRange: 'agree',
  getValidationError: 'text',
  handleShortcut: 'first',
  getShortcutHelp: 'concat',
  formatDisplayValue: 'text',
  formatAriaLabel: 'text',
  parseInput: 'first',
  beforeDateSelect: 'veto',
  afterDateSelect: 'tell',
  onCalendarOpen: 'tell',
  onCalendarClose: 'tell',
};

/** Runs one plugin's hook. */
export type CallHook = (plugin: DatepickerHooks, hook: HookName, args: unknown[]) => unknown;

export const callHook: CallHook = (plugin, hook, args) =>
  (plugin[hook] as (...args: unknown[]) => unknown).apply(plugin, args);

/** One object that runs all the plugins. It lacks the hooks that none of them has. */
export function mergeHooks(plugins: readonly DatepickerHooks[], call: CallHook): DatepickerHooks {
  const merged: Record<string, unknown> = {};
  let refusal: { plugin: DatepickerHooks; date: unknown } | undefined;

  for (const [hook, merge] of Object.entries(HOOKS) as [HookName, Merge][]) {
    const having = plugins.filter((plugin) => plugin[hook]);
    if (!having.length) continue;

    merged[hook] = (...args: unknown[]) => {
      const ask = (plugin: DatepickerHooks) => call(plugin, hook, args);
      if (merge === 'concat') return having.flatMap(ask).filter(Boolean);
      if (merge === 'tell') return having.forEach(ask);
      if (merge === 'text' || merge === 'first') {
        // A refusal is explained only by the plugin that made it.
        const { plugin: refuser, date } = refusal ?? {};
        const explains = hook === 'getValidationError' && Number(date) === Number(args[0]);
        let answer: unknown = null;
        for (const plugin of having) if (!explains || plugin === refuser) answer ||= ask(plugin);
        return answer;
      }
      const plugin =
        merge === 'agree'
          ? having.find((other) => !ask(other))
          : having.filter((other) => ask(other) === false)[0];
      refusal = plugin && { plugin, date: args[hook === 'validateRange' ? 1 : 0] };
      return !plugin;
    };
  }
  return merged;
}
