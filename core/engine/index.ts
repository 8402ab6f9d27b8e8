export {
  type DateFormat,
  type DateTextReading,
  formatDateText,
  formatHint,
  formatValueText,
  type TextFailure,
  type TextMessages,
  type TextOptions,
  type ValueTextReading,
} from './text/index.js';
export { parseDateText, parseTimeText, parseValueText } from './languages/any-language.js';
export { isoWeekRule, weekNumber, weekOf, type WeekRule } from './calendar/week.js';
export { localeInfo, type LocaleInfo } from './calendar/locale.js';
export { dateAdapter } from './value/date-adapter.js';
export {
  addDays,
  type DaySpan,
  daysBetween,
  isIsoDay,
  type IsoDay,
  toIsoDay,
  weekdayOf,
} from './calendar/iso-day.js';
export { instantAt, instantsAt, offsetAt, type WallTime, wallTimeAt } from './calendar/zone.js';
export { type DatepickerMessages, englishMessages } from './messages.js';
export {
  calendarSystem,
  type CalendarSystem,
  type CalendarUnit,
} from './calendar/calendar-system.js';
export { type CheckOptions, checkValue } from './rules/check-value.js';
export {
  formatTimeText,
  type TimeTextFailure,
  type TimeTextOptions,
  type TimeTextReading,
} from './time/time-text.js';

export type { Message, MessageParams } from './message.js';
export type { DatepickerMode, AnyDatepickerMode } from './modes/mode.js';
export type { DateReading, PickedDate, ValueAdapter } from './value/value-adapter.js';
export type { ContextOptions } from './date-context.js';
export type { HolidayProvider } from './rules/holidays.js';
export type { DateMatcher, DatePredicate, MatchContext } from './rules/matcher.js';
export type { DateProblem } from './rules/problem.js';
export type { DateErrorKey } from './rules/refusal.js';
export type { RuleOptions } from './rules/rules.js';
export type { SelectionStrategy } from './modes/selection-strategy.js';
export type { OpenRangeOption } from './value/open-range.js';
export type { DateInput } from './value/date-point.js';
export type { DateRange, OpenDateRange, PickerInput, PickerValue } from './value/value.js';
