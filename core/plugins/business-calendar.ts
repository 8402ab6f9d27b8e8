import { computed } from '@angular/core';
import { addDays, type IsoDay, weekdayOf } from '../engine/calendar/iso-day.js';
import { englishPluginMessages } from '../engine/messages/plugin-messages.js';
import { DEV_MODE } from '../engine/dev-mode.js';
import { fail, invalid, wholeNumber } from '../engine/report.js';
import { MAX_SCANNED_DAYS } from '../engine/rules/check-span.js';
import { compileHolidays, type HolidayProvider } from '../engine/rules/holidays.js';
import { formatDateText } from '../engine/text/index.js';
import type { DatepickerHooks } from '../state/hooks/datepicker-hooks.js';
import { dayOf, perPicker } from './per-picker.js';

export interface BusinessCalendarOptions {
  /** 0 for Sunday to 6 for Saturday. By default, all but the weekend of the picker's locale. */
  workingDays?: readonly number[];
  /** Days that are closed. Their names become tooltips. */
  holidays?: HolidayProvider;
  /** The least days from today. 0 allows today and refuses the past. */
  minDaysAhead?: number;
  /** The most days from today. */
  maxDaysAhead?: number;
  /** Counts only working days towards the two limits. */
  countWorkingDays?: boolean;
}

/** Allows only working days that are no holiday, within some days from today. */
export function businessCalendar(options: BusinessCalendarOptions = {}): DatepickerHooks {
  const refuse = (message: string) => fail(`businessCalendar: ${message}`);
  const [min, max] = (['minDaysAhead', 'maxDaysAhead'] as const).map((name) =>
    wholeNumber(name, options[name], 0, MAX_SCANNED_DAYS, refuse),
  );
  if (min !== undefined && max !== undefined && min > max) {
    refuse(
      invalid(
        'minDaysAhead',
        min,
        DEV_MODE && `minDaysAhead (${min}) is more than maxDaysAhead (${max}).`,
      ),
    );
  }
  if (options.workingDays?.length === 0) {
    refuse(invalid('workingDays', [], DEV_MODE && 'workingDays is empty.'));
  }
  for (const day of options.workingDays ?? []) {
    wholeNumber('each of workingDays', day, 0, 6, refuse);
  }

  return perPicker('businessCalendar', ({ context, today }) => {
    const holidayOf = computed(() => compileHolidays(options.holidays, context()));
    const isWorkingWeekday = (day: IsoDay) =>
      options.workingDays?.includes(weekdayOf(day)) ??
      !context().locale.weekend.includes(weekdayOf(day));

    function ahead(days: number | undefined): IsoDay | undefined {
      if (days === undefined) return undefined;
      if (!options.countWorkingDays) return addDays(today(), days);
      let day = today();
      // The bound ends the search when every day is a holiday.
      for (let left = days, tries = MAX_SCANNED_DAYS * 7; left > 0 && tries > 0; tries--) {
        day = addDays(day, 1);
        if (isWorkingWeekday(day) && !holidayOf()(day)) left--;
      }
      return day;
    }
    const earliest = computed(() => ahead(min));
    const latest = computed(() => ahead(max));

    function reasonFor(day: IsoDay): string | null {
      const { say, sayFrom, text } = context();
      const print = (date: IsoDay) => ({ date: formatDateText(date, text) });
      const [first, last, name] = [earliest(), latest(), holidayOf()(day)];
      if (first && day < first) return say('min', print(first));
      if (last && day > last) return say('max', print(last));
      if (name) return say('holiday', { ...print(day), name });
      return isWorkingWeekday(day)
        ? null
        : sayFrom(englishPluginMessages, 'notWorkingDay', print(day));
    }

    return {
      validateDate: (date) => !reasonFor(dayOf(date)),
      getValidationError: (date) => reasonFor(dayOf(date)),
      getDayCellTooltip: (date) => holidayOf()(dayOf(date)),
    };
  });
}
