import type { DatepickerHooks } from 'smk-datepicker';

export interface EventsPluginOptions {
  /** Is told what the user picked each time the calendar closes. An empty list means nothing. */
  report?: (picks: readonly Date[]) => void;
}

/** Reports each visit to the calendar, for analytics. */
export function eventsPlugin({
  report = (picks) => console.info('Calendar closed after picking', picks),
}: EventsPluginOptions = {}): DatepickerHooks {
  let picks: Date[] = [];

  return {
    name: 'eventsPlugin',
    onCalendarOpen: () => (picks = []),
    afterDateSelect: (date) => (picks = [...picks, date]),
    onCalendarClose: () => report(picks),
  };
}
