import type { Message } from '../message.js';

const english = {
  presets: 'Quick ranges',
  compareWithPrevious: 'Compare with the previous period',
  presetToday: 'Today',
  presetYesterday: 'Yesterday',
  presetLast7Days: 'Last 7 days',
  presetLast30Days: 'Last 30 days',
  presetThisWeek: 'This week',
  presetLastWeek: 'Last week',
  presetThisMonth: 'This month',
  presetLastMonth: 'Last month',
  presetThisQuarter: 'This quarter',
  presetLastQuarter: 'Last quarter',
  presetThisYear: 'This year',
  presetLastYear: 'Last year',
  presetYearToDate: 'Year to date',
};

/** The labels of the range-preset header. */
export type PresetMessages = Record<keyof typeof english, Message>;

export const englishPresetMessages: PresetMessages = english;
