import type { DatepickerHooks } from 'smk-datepicker';

export interface KeyboardPluginOptions {
  /** The key to press in the calendar. */
  key?: string;
}

/** Adds a key that picks the last day of the focused month. */
export function keyboardPlugin({ key = 'E' }: KeyboardPluginOptions = {}): DatepickerHooks {
  return {
    name: 'keyboardPlugin',

    handleShortcut(event, { focusedDate, select }) {
      const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
      if (hasModifier || !focusedDate || event.key.toUpperCase() !== key.toUpperCase()) {
        return false;
      }

      // Day 0 of a month is the last day of the one before.
      select(new Date(focusedDate.getFullYear(), focusedDate.getMonth() + 1, 0));
      return true;
    },

    getShortcutHelp: () => [{ key, description: 'Choose the last day of the month' }],
  };
}
