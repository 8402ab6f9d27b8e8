/** What a picker selects. */
export type DatepickerMode =
  'single' | 'range' | 'multiple' | 'week' | 'month' | 'quarter' | 'year' | 'month-range';
