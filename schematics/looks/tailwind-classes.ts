import type { Attributes } from './look';

// Greys with transparency need no `dark:` twin, which keeps the lists short.
const HOVER = 'hover:bg-gray-500/15';
const LINE = 'border-gray-500/25';
const MUTED = 'text-current/70';
const SURFACE = 'bg-white text-gray-900 dark:bg-gray-900 dark:text-gray-100';
const ICON = 'size-5 fill-none stroke-current stroke-[1.5]';
const FIELD_BUTTON = `grid size-8 shrink-0 place-items-center rounded-md ${MUTED} enabled:${HOVER}`;
const ARROW = `grid size-9 place-items-center rounded-md ${HOVER} aria-disabled:opacity-35`;
/** A phone has no room for both ways to another year. */
const YEAR_ARROW = `${ARROW} max-sm:group-has-[select]/header:hidden`;
const CHECKBOX = 'size-4 shrink-0 accent-blue-600 not-checked:not-indeterminate:bg-transparent';
const BUTTON = 'rounded-md px-3 py-1.5 font-medium in-data-sheet:py-2.5 disabled:opacity-50';
const TEXT_BUTTON = `${BUTTON} text-blue-700 ${HOVER} dark:text-blue-300`;
const LABEL = 'mb-1 block text-sm font-medium';
const ERROR = 'text-sm text-red-600 contain-inline-size not-empty:mt-1 dark:text-red-400';
/** As the forms plugin draws a text field. The input inside it undoes that plugin's styles. */
const FIELD = `flex items-center rounded-md border border-gray-500 pe-1 ${SURFACE} ring-blue-600 focus-within:border-blue-600 focus-within:ring has-aria-invalid:border-red-600 has-aria-invalid:ring-red-600`;
const INPUT =
  'w-0 flex-1 border-0 bg-transparent py-2 ps-3 pe-0 text-base ring-0 focus:outline-hidden placeholder:text-current/65';
/** The page's text styles stop at a popup. */
const POPUP = `rounded-lg border ${LINE} ${SURFACE} text-start text-sm font-normal whitespace-normal dark:scheme-dark`;

/** The classes of each component's host. */
export const HOSTS: Readonly<Record<string, string>> = {
  attached: 'inline-flex items-center align-middle',
  'datepicker.ts': 'inline-flex max-w-full flex-col align-top data-disabled:opacity-60',
  'datepicker-calendar.ts': 'relative block flex-auto p-3',
  'datepicker-time.ts': `flex flex-wrap gap-2 border-t ${LINE} p-3 contain-inline-size empty:hidden`,
  'datepicker-slots.ts': `flex flex-none flex-col gap-1 ${LINE} px-2 py-3 empty:hidden max-sm:border-t max-sm:contain-inline-size sm:w-56 sm:border-s`,
  'presets.ts': `flex flex-col ${LINE} max-sm:border-b max-sm:contain-inline-size sm:w-42 sm:border-e`,
  'timepicker.ts': 'inline-block w-40 max-w-full align-top data-disabled:opacity-60',
};

/** The classes of a day, a line for each thing that they say. */
export const CELL = [
  'size-9 rounded-md p-0 in-data-sheet:size-[min(3rem,12vw,9dvh)] data-period:h-11',
  `cursor-pointer ${HOVER} not-data-slot:pointer-events-none`,
  'data-outside:text-current/70 data-today:inset-ring data-today:inset-ring-blue-500',
  'data-holiday:underline data-holiday:decoration-dotted data-holiday:underline-offset-4',
  'data-disabled:cursor-not-allowed data-disabled:line-through data-disabled:opacity-50',
  'data-in-range:rounded-none data-in-range:bg-blue-500/15',
  'data-preview:rounded-none data-preview:bg-blue-500/15',
  'data-selected:rounded-md data-selected:bg-blue-600! data-selected:text-white!',
  'data-selected:opacity-100 data-range-end:touch-none data-range-start:touch-none',
];

const classes = (entries: Attributes): Attributes =>
  Object.fromEntries(Object.entries(entries).map(([key, names]) => [key, `class="${names}"`]));

/** The utilities of each element. `panel`, `body`, `grids` and `list` stay, for the stylesheets. */
export const TAILWIND_CLASSES: Readonly<Record<string, Attributes>> = {
  'datepicker.html': classes({
    smkLabel: LABEL,
    smkField: `${FIELD} w-64 max-w-full min-w-full`,
    smkInput: INPUT,
    smkClose: `grid size-11 place-items-center rounded-md ${HOVER}`,
    '.icon': FIELD_BUTTON,
    svg: ICON,
    '.panel': `panel w-fit max-w-full ${POPUP} outline-hidden data-[slot=popup]:shadow-lg`,
    '.bar': `sticky top-0 z-1 flex flex-wrap items-center border-b ${LINE} bg-inherit p-1 ps-4`,
    '.title': 'flex-1 text-base font-semibold',
    '.ends': 'mb-1 grid w-full auto-cols-fr grid-flow-col grid-rows-2 gap-x-4 pe-3',
    dt: `text-xs ${MUTED}`,
    dd: 'min-h-6 border-b-2 border-transparent data-active:border-blue-500',
    '.body': 'body flex max-sm:flex-col',
    '.footer': `bottom-0 flex flex-wrap gap-2 rounded-b-lg border-t ${LINE} bg-inherit px-3 py-2 in-data-[slot=popup]:sticky empty:hidden`,
    'smkAction=apply': `${BUTTON} bg-blue-600 text-white hover:bg-blue-700`,
    'smkAction=cancel': `ms-auto ${TEXT_BUTTON}`,
    smkAction: TEXT_BUTTON,
    smkOpenEnd: `${TEXT_BUTTON} aria-pressed:inset-ring`,
    smkError: ERROR,
  }),
  'datepicker-calendar.html': {
    smkCell: '[class]="cellClasses"',
    ...classes({
      '.header': 'group/header mb-1 flex items-center justify-between gap-1',
      smkPrevYear: YEAR_ARROW,
      smkPrev: ARROW,
      smkNext: ARROW,
      smkNextYear: YEAR_ARROW,
      smkPeriod: `min-h-9 flex-1 rounded-md font-semibold contain-inline-size ${HOVER}`,
      select: `min-w-0 rounded-md border-0 py-1.5 text-sm font-semibold ${SURFACE}`,
      svg: `${ICON} rtl:-scale-x-100`,
      // Its stylesheet lays out months that scroll.
      smkVerticalMonths: 'grids',
      '.grids': 'grids flex max-w-304 flex-wrap items-start justify-center gap-x-5 gap-y-2',
      table:
        'border-separate border-spacing-y-0.5 touch-pan-y touch-pinch-zoom text-center tabular-nums select-none has-data-period:w-63',
      caption: 'p-1 font-medium',
      'th data-slot=week': `px-1.5 text-xs font-medium ${MUTED}`,
      th: `py-1 text-xs font-medium ${MUTED}`,
      smkWeekdayCheckbox: `mx-auto mb-2 block ${CHECKBOX}`,
      smkStatus: 'mt-2 text-red-600 contain-inline-size not-data-refusal:sr-only dark:text-red-400',
      smkAction: TEXT_BUTTON,
      dl: 'mt-2 grid grid-cols-[fit-content(45%)_1fr] gap-x-3 gap-y-1 contain-inline-size',
      dd: MUTED,
      '.note': 'mt-2 contain-inline-size',
    }),
  },
  'datepicker-time.html': classes({ '.time': 'min-w-0 flex-1 basis-28 data-seconds:basis-36' }),
  'datepicker-slots.html': classes({
    '.title': 'py-2 text-center font-semibold',
    '.note': `text-center ${MUTED}`,
    '.retry': TEXT_BUTTON,
    '.list':
      'grid grid-cols-[repeat(auto-fill,minmax(5.25rem,1fr))] content-start gap-1.5 overflow-auto p-1 outline-hidden sm:min-h-36 sm:flex-[1_1_0]',
    '.slot': `min-h-9 rounded-md border border-gray-500 p-1 tabular-nums ${HOVER} data-disabled:cursor-not-allowed data-disabled:line-through data-disabled:opacity-50 data-selected:border-blue-600 data-selected:bg-blue-600! data-selected:text-white max-sm:min-h-11`,
    '.zone': `-mt-2.5 text-center text-xs ${MUTED}`,
  }),
  'presets.html': classes({
    '.list': 'flex overflow-auto p-2 max-sm:gap-2 sm:min-h-48 sm:flex-[1_1_0] sm:flex-col',
    button: `shrink-0 rounded-md px-2.5 py-1.5 text-start ${HOVER} data-active:bg-blue-500/15 data-active:font-semibold data-disabled:opacity-50 max-sm:py-3`,
    label: `flex items-center gap-2 ${LINE} px-3 py-2.5 has-disabled:hidden sm:border-t`,
    input: CHECKBOX,
  }),
  'timepicker.html': classes({
    smkTimeLabel: LABEL,
    smkTimeField: FIELD,
    smkTimeInput: INPUT,
    smkTimeToggle: FIELD_BUTTON,
    svg: ICON,
    '.list': `list ${POPUP} p-1 tabular-nums shadow-lg`,
    '.option': `cursor-pointer rounded-md p-2 -outline-offset-2 outline-blue-500 ${HOVER} data-active:outline-2 data-selected:bg-blue-600 data-selected:text-white pointer-coarse:py-3`,
    smkTimeError: ERROR,
  }),
};
