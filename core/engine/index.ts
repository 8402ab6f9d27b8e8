export {
  calendarSystem,
  type CalendarSystem,
  type CalendarUnit,
} from './calendar/calendar-system.js';
export {
  addDays,
  type DaySpan,
  daysBetween,
  isIsoDay,
  type IsoDay,
  toIsoDay,
  weekdayOf,
} from './calendar/iso-day.js';
export { localeInfo, type LocaleInfo } from './calendar/locale.js';
export { isoWeekRule, weekNumber, weekOf, type WeekRule } from './calendar/week.js';
export { instantAt, instantsAt, offsetAt, type WallTime, wallTimeAt } from './calendar/zone.js';
export type { Message, MessageParams } from './message.js';
export type { DatepickerMode } from './mode.js';
export { dateAdapter } from './value/date-adapter.js';
export type { DateReading, PickedDate, ValueAdapter } from './value/value-adapter.js';
export {
  type DateFormat,
  type DateTextReading,
  formatDateText,
  formatHint,
  formatValueText,
  parseDateText,
  parseValueText,
  type TextFailure,
  type TextMessages,
  type TextOptions,
  type ValueTextReading,
} from './text/index.js';
