import { inject } from '@angular/core';
import type { IsoDay } from '../engine/calendar/iso-day.js';
import { wallTimeAt } from '../engine/calendar/zone.js';
import { createDatepickerController } from '../state/create-datepicker-controller.js';
import { DatepickerController } from '../state/datepicker-controller.js';
import { combinePlugins } from '../state/hooks/combine-plugins.js';
import type { DatepickerHooks } from '../state/hooks/datepicker-hooks.js';

/**
 * @internal A plugin that is built for each picker, with its locale, zone and messages. Called by itself, it
 * uses those of a picker with no options.
 */
export const perPicker = (
  name: string,
  build: (
    picker: Pick<DatepickerController, 'activeMode' | 'context' | 'today'>,
  ) => DatepickerHooks,
) =>
  combinePlugins(() => {
    const picker = inject(DatepickerController, { optional: true }) ?? createDatepickerController();
    return { name, ...build(picker) };
  });

/** The day that a hook's date names. */
export const dayOf = (date: Date): IsoDay => wallTimeAt(+date).day;
