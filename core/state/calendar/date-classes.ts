import type { IsoDay } from '../../engine/calendar/iso-day.js';
import { guarded } from '../../engine/guarded.js';
import { writeDate } from '../../engine/value/value.js';
import type { Options } from '../options/options.js';

/** The classes that the `dateClass` option gives a day. */
export function dateClassesOf(day: IsoDay, options: Options): string[] {
  const { dateClass, report } = options;
  if (!dateClass) return [];
  const date = writeDate({ day }, options.context());
  const classes = guarded('dateClass', report, null, dateClass)(date) || [];
  if (typeof classes === 'string') return [classes];
  if (Array.isArray(classes) || classes instanceof Set) return [...classes].filter(Boolean);
  return Object.entries(classes).flatMap(([name, isOn]) => (isOn ? name : []));
}
