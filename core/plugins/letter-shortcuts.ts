import { addDays } from '../engine/calendar/iso-day.js';
import { englishPluginMessages, type PluginMessages } from '../engine/messages/plugin-messages.js';
import { localDate } from '../engine/value/date-point.js';
import type { DatepickerHooks } from '../state/hooks/datepicker-hooks.js';
import { perPicker } from './per-picker.js';

const LETTERS: readonly { key: string; days: number; message: keyof PluginMessages }[] = [
  { key: 'T', days: 0, message: 'shortcutToday' },
  { key: 'Y', days: -1, message: 'shortcutYesterday' },
  { key: 'N', days: 1, message: 'shortcutTomorrow' },
  { key: 'W', days: 7, message: 'shortcutNextWeek' },
];

/** The rest of the list. The built-in keys are here so that a picker without it need not ship them. */
const OTHER_KEYS: readonly { key: string; message: keyof PluginMessages }[] = [
  { key: '?', message: 'shortcutHelp' },
  { key: '← → ↑ ↓', message: 'keyArrows' },
  { key: 'Shift+← → ↑ ↓', message: 'keyExtend' },
  { key: 'Home, End', message: 'keyRowEnds' },
  { key: 'PgUp, PgDn', message: 'keyPage' },
  { key: 'Shift+PgUp, Shift+PgDn', message: 'keyYear' },
  { key: 'Shift+Home, Shift+End', message: 'keyLimits' },
  { key: 'Enter, Space', message: 'keySelect' },
  { key: 'Esc', message: 'keyClose' },
];

/** In the grid, T picks today, Y yesterday, N tomorrow and W a week from today. ? lists all keys. */
export function letterShortcuts(): DatepickerHooks {
  return perPicker('letterShortcuts', ({ activeMode, context, today }) => ({
    handleShortcut(event, picker) {
      if (event.key === '?') {
        picker.toggleHelp();
        return true;
      }
      const letter = LETTERS.find(({ key }) => key === letterOf(event));
      if (!letter || event.ctrlKey || event.metaKey || event.altKey) return false;
      const date = localDate(addDays(today(), letter.days));
      // Navigate first, so that a refused day is shown with its reason.
      picker.navigateTo(date);
      picker.select(date);
      return true;
    },
    getShortcutHelp: () =>
      [...LETTERS, ...OTHER_KEYS]
        .filter(({ message }) => message !== 'keyExtend' || activeMode().isRange)
        .map(({ key, message }) => ({
          key,
          description: context().sayFrom(englishPluginMessages, message),
        })),
  }));
}

/** On a keyboard with no Latin letters, a key's place stands for its letter. */
const letterOf = ({ key, code }: KeyboardEvent) =>
  /^[^\p{sc=Latn}\P{L}]$/u.test(key) ? code.replace('Key', '') : key.toUpperCase();
