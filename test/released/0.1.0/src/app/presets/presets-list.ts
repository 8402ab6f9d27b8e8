import type { RangePreset } from 'smk-datepicker/presets';

/**
 * The presets, in their order. A `message` is translated with the picker's other texts. For a text
 * of your own, write `{ label: 'Last 90 days', range: ({ lastDays }) => lastDays(90) }`.
 */
export const rangePresets: readonly RangePreset[] = [
  { message: 'presetToday', range: ({ period }) => period('day') },
  { message: 'presetYesterday', range: ({ period }) => period('day', -1) },
  { message: 'presetLast7Days', range: ({ lastDays }) => lastDays(7) },
  { message: 'presetLast30Days', range: ({ lastDays }) => lastDays(30) },
  { message: 'presetThisWeek', range: ({ period }) => period('week') },
  { message: 'presetLastWeek', range: ({ period }) => period('week', -1) },
  { message: 'presetThisMonth', range: ({ period }) => period('month') },
  { message: 'presetLastMonth', range: ({ period }) => period('month', -1) },
  { message: 'presetThisQuarter', range: ({ period }) => period('quarter') },
  { message: 'presetLastQuarter', range: ({ period }) => period('quarter', -1) },
  { message: 'presetThisYear', range: ({ period }) => period('year') },
  { message: 'presetLastYear', range: ({ period }) => period('year', -1) },
  {
    message: 'presetYearToDate',
    range: ({ period, today }) => ({ start: period('year').start, end: today }),
  },
];
