import type { Message } from '../message.js';

const english = {
  // Names of controls and regions.
  openCalendar: 'Choose date',
  calendar: 'Calendar',
  clear: 'Clear',
  today: 'Today',
  apply: 'Apply',
  cancel: 'Cancel',
  close: 'Close',
  retry: 'Try again',
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  previousYear: 'Previous year',
  nextYear: 'Next year',
  previousYears: 'Earlier years',
  nextYears: 'Later years',
  chooseMonth: '{period}, choose a month',
  chooseYear: '{period}, choose a year',
  chooseBack: '{period}, back to the calendar',
  month: 'Month',
  year: 'Year',
  week: 'Week',
  startDate: 'Start date',
  endDate: 'End date',
  noStart: 'No start date',
  noEnd: 'No end date',
  selectWeekday: 'Select every {weekday}',
  inComparison: 'In the comparison range',

  // Announcements.
  selected: 'Selected',
  notSelected: 'Not selected',
  rangeStarted: 'Start: {date}. Now choose the end.',
  openRangeStarted: '{date}. Now choose the other end, or leave it open.',
  rangeExtended: '{range}. Press Enter to choose it.',
  loading: 'Loading availability…',
  loadFailed: 'Availability could not be loaded.',

  // Errors. `{length}` is a number with its unit, such as "3 days".
  required: 'This field is required.',
  invalid: 'This value is not valid.',
  badValue: 'The stored value cannot be shown as a date.',
  unconfirmed: 'Press Enter in this field to confirm it.',
  min: 'Choose {date} or later.',
  max: 'Choose {date} or earlier.',
  unavailable: '{date} is not available.',
  holiday: '{date} is a holiday: {name}.',
  rangeReversed: 'The end is before the start.',
  rangeTooShort: 'Choose at least {length}.',
  rangeTooLong: 'Choose at most {length}.',
  rangeRefused: 'This range cannot be chosen.',
  tooMany: 'Too many dates. The most is {count}.',
};

/** The labels, announcements and errors of every picker. */
export type PickerMessages = Record<keyof typeof english, Message>;

export const englishPickerMessages: PickerMessages = english;
