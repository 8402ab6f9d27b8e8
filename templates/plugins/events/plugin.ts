import type { DatepickerHooks } from 'smk-datepicker';

export interface ExamplePluginOptions {
  /** Is told what the user picked each time the calendar closes. An empty list means nothing. */
  report?: (picks: readonly Date[]) => void;
}

/** Reports each visit to the calendar, for analytics. */
export function examplePlugin({
  report = (picks) => console.info('Calendar closed after picking', picks),
}: ExamplePluginOptions = {}): DatepickerHooks {
  let picks: Date[] = [];

  return {
    name: 'examplePlugin',
    onCalendarOpen: () => (picks = []),
    afterDateSelect: (date) => (picks = [...picks, date]),
    onCalendarClose: () => report(picks),
  };
}
