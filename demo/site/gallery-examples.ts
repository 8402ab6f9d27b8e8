export interface GalleryExample {
  /** The name of its file in src/app/examples/. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** Whether it needs the whole width, with its code below. */
  readonly wide?: boolean;
}

export const GALLERY_EXAMPLES: readonly GalleryExample[] = [
  {
    id: 'analytics',
    title: 'Analytics range',
    summary:
      'Up to 100 days, by a preset or by dragging an end, compared with the period before. Nothing reaches the value until Apply.',
    wide: true,
  },
  {
    id: 'hotel-stay',
    title: 'Hotel stay',
    summary:
      'Prices in the days, and availability loaded as you page. A stay is 2 to 14 nights with none sold out, and may end on a sold-out day.',
    wide: true,
  },
  {
    id: 'material',
    title: 'Angular Material',
    summary:
      'A whole picker in a real form field, and a popup that is attached to an input which the app writes.',
  },
  {
    id: 'bootstrap',
    title: 'Bootstrap',
    summary: 'Input groups, validation classes and colour modes, with none of Bootstrap’s script.',
  },
  {
    id: 'tailwind',
    title: 'Tailwind CSS',
    summary: 'Utilities in markup that you own. Each end of the range is bound to its own signal.',
  },
  {
    id: 'report-filter',
    title: 'Open-ended filter',
    summary:
      'A range may lack its start or its end. Type “from 3/4”, use a preset, or pick a day and press “No end date”.',
  },
  {
    id: 'fiscal-quarters',
    title: 'Fiscal quarters',
    summary:
      'Up to eight quarters of a year that begins in April. In the grid, Shift with an arrow key extends the range.',
  },
  {
    id: 'birthday',
    title: 'Birthday',
    summary:
      'Type it in your own order, as 3/4/85 or “4 March 1985”, or go from year to month to day.',
  },
  {
    id: 'meeting',
    title: 'Meeting across zones',
    summary:
      'One instant, edited in three cities. Change any of them and the others follow, across daylight saving too.',
  },
  {
    id: 'business-days',
    title: 'Business days and plugins',
    summary:
      'Three ready-made plugins and a generated one, which puts a dot under paydays. Plugins can refuse dates, read text, add keys and decorate days.',
  },
  {
    id: 'signal-form',
    title: 'Signal Forms',
    summary:
      'Value, touched, required and errors pass both ways. Reactive forms and ngModel work with the same component.',
  },
  {
    id: 'headless',
    title: 'Your own markup',
    summary:
      'No generated component here. Directives add the roles, keys and states to whatever you write.',
  },
  {
    id: 'modes',
    title: 'Every mode',
    summary:
      'One component picks days, ranges, weeks, months, quarters and years, and reads each as typed text.',
  },
  {
    id: 'shifts',
    title: 'Several days',
    summary: 'Up to ten days. A weekday’s checkbox takes or clears its whole column.',
  },
  {
    id: 'five-days',
    title: 'Selection strategy',
    summary: 'A function decides what a click selects. Here it is always five days.',
  },
  {
    id: 'holidays',
    title: 'Holidays and closed days',
    summary:
      'One matcher type covers dates, spans, weekdays and predicates. A closed day can still be reached, and says why.',
  },
  {
    id: 'two-controls',
    title: 'Two form controls',
    summary:
      'Each end of the range is a control of its own, with its own errors and touched state.',
  },
  {
    id: 'opening-hours',
    title: 'Time field',
    summary: 'Type “9”, “930” or “5 pm”, or choose from the list.',
  },
  {
    id: 'appointment',
    title: 'An appointment',
    summary: 'Slots of an office in London, on your own clock. Each day’s bookings are loaded.',
  },
  {
    id: 'reminder',
    title: 'Arrow keys, and a time with no day',
    summary: 'Put the caret in any part of either field, and press Up or Down.',
  },
  {
    id: 'written-text',
    title: 'Dates as people write them',
    summary: 'Type the German placeholders, and press Enter. Sixteen languages have such wording.',
  },
  {
    id: 'custom-templates',
    title: 'Header, footer and icon',
    summary:
      'Replace a part for one picker without editing your copy. A header of your own injects the controller.',
  },
  {
    id: 'playground',
    title: 'Playground',
    summary: 'Every input is a signal, and may change at any time.',
  },
];
