import type { Message } from '../message.js';

const english = {
  weekendBlocked: 'Weekends cannot be chosen.',
  notWorkingDay: '{date} is not a working day.',

  // The list of keyboard shortcuts: its title, then what each key does.
  shortcuts: 'Keyboard shortcuts',
  shortcutToday: 'Choose today',
  shortcutYesterday: 'Choose yesterday',
  shortcutTomorrow: 'Choose tomorrow',
  shortcutNextWeek: 'Choose the day a week from today',
  shortcutHelp: 'Show or hide this list',
  keyArrows: 'Move through the calendar',
  keyRowEnds: 'Go to the start or end of the row',
  keyPage: 'Go to the previous or next page',
  keyYear: 'Go to the previous or next year',
  keyLimits: 'Go to the earliest or latest date',
  keyExtend: 'Extend the range',
  keySelect: 'Choose the focused date',
  keyClose: 'Close the calendar',
};

/** The texts of the ready-made plugins. */
export type PluginMessages = Record<keyof typeof english, Message>;

export const englishPluginMessages: PluginMessages = english;
