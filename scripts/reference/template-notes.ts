// Users own a copy of each template, which should stay short. So what needs no comment there is
// described here. The generator fails when a list differs from the templates.

type Notes = Readonly<Record<string, string>>;

/** The inputs of generated components that have no doc comment. */
export const INPUT_NOTES: Notes = {
  label: 'The visible label of the field.',
  showToday:
    'Adds a Today button. It shows today, and also picks it, except in a range or in `multiple` mode.',
  showClear: 'Adds a Clear button to the calendar. The field always has one.',
  headerTemplate: "Replaces the calendar's header. See [templates](../theming.md#templates).",
  footerTemplate: 'Adds your content below the calendar.',
  iconTemplate: 'Replaces the icon of the button that opens the calendar.',
  subscriptSizing: 'As on `mat-form-field`: whether room is kept for the hint and the error.',
  list: 'The presets to show, in their order. `rangePresets` is in the generated `presets-list.ts`.',
};

/** The custom properties that an app sets. Their defaults are read from the stylesheets. */
export const THEME_PROPERTIES: Notes = {
  '--datepicker-accent': 'The colour of the selection and of the focus ring.',
  '--datepicker-on-accent': 'The colour of text on the selection.',
  '--datepicker-surface': 'The background of the field and of the calendar.',
  '--datepicker-text': 'The colour of text.',
  '--datepicker-muted': 'The colour of secondary text.',
  '--datepicker-border': "The colour of the field's border.",
  '--datepicker-danger': 'The colour of errors.',
  '--datepicker-radius': 'The radius of corners.',
  '--datepicker-cell-size': 'The width and the height of a day.',
  '--datepicker-font': 'The font family.',
  '--datepicker-comparison': 'The colour of the line under the comparison range.',
  '--datepicker-comparison-background': 'The background of the days in the comparison range.',
  '--datepicker-comparison-overlap':
    'The colour of the stripes where the comparison range overlaps the selection.',
  '--datepicker-vertical-height': 'The height of the scrolling months, with `--vertical`.',
};

/** The custom properties through which the core and the stylesheets work together. */
export const LAYOUT_PROPERTIES: Notes = {
  '--smk-placed-by':
    'A stylesheet sets this to `css` on the popup. The core then writes the position to the properties below, and not to inline styles.',
  '--smk-inset': "The value for the popup's `inset`.",
  '--smk-margin': "The value for the popup's `margin`.",
  '--smk-min-width': 'The value for the `min-width` of the list of times.',
  '--smk-position-anchor': "The value for the popup's `position-anchor`.",
  '--smk-position-area': "The value for the popup's `position-area`.",
  '--smk-position-try-fallbacks': "The value for the popup's `position-try-fallbacks`.",
  '--smk-months-height': 'With `--vertical`: the height of the whole scrolling area.',
  '--smk-months-offset': 'With `--vertical`: the space above the first month that is rendered.',
};

/** The `data-*` attributes that are written in the generated markup. */
export const MARKUP_ATTRIBUTES: Notes = {
  'data-nested': 'The generated calendar, inside a picker. It then uses the theme of that picker.',
  'data-slot="week"': 'A week number.',
  'data-slot="shortcuts"': 'The list of keyboard shortcuts.',
  'data-slot="slots-note"': 'With `--slots`: the text that says why there is no slot to choose.',
  'data-slot="slots-retry"': 'With `--slots`: the button that loads the times again.',
  'data-slot="unloaded"': 'With `--lazy`: the message that the calendar could not be loaded.',
  'data-slot="error"': "With `--ui=material`: the picker's `mat-error`.",
  'data-slot="time-error"': "With `--ui=material`: the time field's `mat-error`.",
};

export const NOTES_FILE = 'scripts/reference/template-notes.ts';
