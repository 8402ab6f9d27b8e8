import type { Message } from '../message.js';

/** The wording of a date field: its hint, its week and quarter text, and why text was refused. */
export interface TextMessages {
  /** The letter that stands for a digit of the day in a hint. */
  dayLetter: Message;
  /** The letter that stands for a digit of the month in a hint. */
  monthLetter: Message;
  /** The letter that stands for a digit of the year in a hint. */
  yearLetter: Message;
  /** The word for the day in the `{order}` of `wrongOrder`. */
  dayField: Message;
  /** The word for the month in the `{order}` of `wrongOrder`. */
  monthField: Message;
  /** The word for the year in the `{order}` of `wrongOrder`. */
  yearField: Message;
  /** A word that people type between the ends of a range. It is read, never printed. */
  rangeWord: Message;
  /** A range with no end, printed and read: `{date}`. */
  rangeFrom?: Message;
  /** A range with no start, printed and read: `{date}`. */
  rangeUntil?: Message;
  /** A week in the field, printed and read: `{week}`, `{year}`. It needs a word and no digits. */
  weekText: Message;
  /** A quarter in the field, printed and read: `{quarter}`, `{year}`. It needs a word and no digits. */
  quarterText: Message;
  /** The text is not a date at all. `{format}` is the hint. */
  notADate: Message;
  /** The text is past the length limit. */
  textTooLong: Message;
  /** The numbers would fit another order. `{order}` lists the three fields. */
  wrongOrder: Message;
  /** The text has two readings, `{first}` and `{second}`. */
  ambiguousDate: Message;
  /** There is a month and a year but no day. */
  missingDay: Message;
  /** A range has only one end. */
  missingEnd: Message;
  /** There are several dates where one is expected. */
  severalDates: Message;
  /** `{month}`, named with its year, has only `{days}` days. */
  noSuchDay: Message;
  /** The year has no such month. */
  noSuchMonth: Message;
  /** The year has no such week. */
  noSuchWeek: Message;
  /** The quarter is not 1 to 4. */
  noSuchQuarter: Message;
  /** The year has one or three digits. */
  incompleteYear: Message;
  /** The year is outside those supported. */
  yearOutOfRange: Message;
  /** The text names another weekday than the date's, which is `{weekday}`. */
  wrongWeekday: Message;
}

/** The default wording of a date field. */
export const englishTextMessages: Required<TextMessages> = {
  dayLetter: 'D',
  monthLetter: 'M',
  yearLetter: 'Y',
  dayField: 'day',
  monthField: 'month',
  yearField: 'year',
  rangeWord: 'to',
  rangeFrom: 'From {date}',
  rangeUntil: 'Until {date}',
  weekText: 'Week {week}, {year}',
  quarterText: 'Q{quarter} {year}',
  notADate: 'This is not a date. Use {format}.',
  textTooLong: 'The text is too long.',
  wrongOrder: 'The order is {order}.',
  ambiguousDate: 'This is ambiguous: {first} or {second}.',
  missingDay: 'The day is missing.',
  missingEnd: 'Enter a start and an end.',
  severalDates: 'This is more than one date.',
  noSuchDay: '{month} has {days} days.',
  noSuchMonth: 'There is no such month.',
  noSuchWeek: 'There is no such week.',
  noSuchQuarter: 'There is no such quarter.',
  incompleteYear: 'The year is incomplete.',
  yearOutOfRange: 'The year is out of range.',
  wrongWeekday: 'That day is a {weekday}.',
};
