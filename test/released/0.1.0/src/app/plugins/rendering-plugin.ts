import type { DatepickerHooks } from 'smk-datepicker';

export interface RenderingPluginOptions {
  /** The days of each month to mark. */
  days?: readonly number[];
  tooltip?: string;
}

/** Marks paydays. Style `.payday` in the calendar's stylesheet, or in a global one. */
export function renderingPlugin({
  days = [1, 15],
  tooltip = 'Payday',
}: RenderingPluginOptions = {}): DatepickerHooks {
  const isMarked = (date: Date) => days.includes(date.getDate());

  return {
    name: 'renderingPlugin',
    getDayCellClasses: (date) => (isMarked(date) ? ['payday'] : []),
    getDayCellTooltip: (date) => (isMarked(date) ? tooltip : null),
  };
}
