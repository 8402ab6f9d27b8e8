import { computed, DestroyRef, inject, signal, untracked } from '@angular/core';
import { DateAdapter, MAT_DATE_FORMATS } from '@angular/material/core';
import { toIsoDay } from '../engine/calendar/iso-day.js';
import { localDate } from '../engine/value/date-point.js';
import type { ValueAdapter } from '../engine/value/value-adapter.js';
import type { DatepickerHooks } from '../state/hooks/datepicker-hooks.js';
import { wholeTextPlugins } from '../state/hooks/whole-text.js';
import type { DatepickerOptions } from '../state/options/datepicker-options.js';

/** What a picker can take from Material's `DateAdapter`. */
export type DateAdapterPart = 'values' | 'text' | 'locale' | 'weekStart';

type Adapter = DateAdapter<unknown>;

/**
 * Options that follow the app's `DateAdapter`, for logic that only it has. Call it in the function
 * that `provideDatepicker()` takes. Where no adapter is provided, it gives no options.
 */
export function fromDateAdapter(...parts: DateAdapterPart[]): DatepickerOptions {
  const adapter = inject<Adapter>(DateAdapter, { optional: true });
  if (!adapter) return {};

  // Moment's adapter tells of a new locale before it has that locale's week, so both are read later.
  const changes = signal(0);
  const subscription = adapter.localeChanges.subscribe(() =>
    untracked(() => changes.update((count) => count + 1)),
  );
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  const state = computed(() => {
    changes();
    return { locale: localeOf(adapter), weekStart: adapter.getFirstDayOfWeek() };
  });

  return {
    ...(parts.includes('values') && { valueAdapter: valuesOf(adapter) }),
    ...(parts.includes('text') && { hooks: textOf(adapter, state) }),
    ...(parts.includes('locale') && { locale: computed(() => state().locale) }),
    ...(parts.includes('weekStart') && { weekStart: computed(() => state().weekStart % 7) }),
  };
}

/** Material has no public way to read it. The locale of date-fns is an object. */
function localeOf(adapter: Adapter): string | undefined {
  const locale: unknown = Reflect.get(adapter, 'locale');
  const tag: unknown = typeof locale === 'string' ? locale : Object(locale).code;
  return typeof tag === 'string' && tag ? tag.replaceAll('_', '-') : undefined;
}

function dayOf(adapter: Adapter, value: unknown) {
  const date = adapter.getValidDateOrNull(value);
  if (!date) return undefined;
  return toIsoDay(adapter.getYear(date), adapter.getMonth(date) + 1, adapter.getDate(date));
}

function valuesOf(adapter: Adapter): ValueAdapter<unknown> {
  // An adapter that was written for dates alone throws when it is asked for a time.
  const hasTimes = adapter.getHours !== DateAdapter.prototype.getHours;
  const secondsOf = (date: unknown) =>
    (adapter.getHours(date) * 60 + adapter.getMinutes(date)) * 60 + adapter.getSeconds(date);
  return {
    read(value) {
      const date = adapter.deserialize(value);
      const day = dayOf(adapter, date);
      return day ? { day, time: (hasTimes && secondsOf(date) * 1000) || undefined } : undefined;
    },
    write({ day, time }) {
      const [year, month, dayOfMonth] = day.split('-').map(Number);
      const date = adapter.createDate(year, month - 1, dayOfMonth);
      if (!time || !hasTimes) return date;
      const clock = new Date(time);
      return adapter.setTime(
        date,
        clock.getUTCHours(),
        clock.getUTCMinutes(),
        clock.getUTCSeconds(),
      );
    },
  };
}

/** `track` makes the text follow a new locale. */
function textOf(adapter: Adapter, track: () => unknown): DatepickerHooks {
  const formats = inject(MAT_DATE_FORMATS, { optional: true });
  const hooks: DatepickerHooks = {
    formatDisplayValue(value) {
      track();
      if (!(value instanceof Date)) return '';
      const date = adapter.createDate(value.getFullYear(), value.getMonth(), value.getDate());
      return adapter.format(date, formats?.display.dateInput);
    },
    parseInput(text, mode) {
      const day =
        mode === 'single' && dayOf(adapter, adapter.parse(text, formats?.parse.dateInput));
      return day ? localDate(day) : null;
    },
  };
  wholeTextPlugins.add(hooks);
  return hooks;
}
