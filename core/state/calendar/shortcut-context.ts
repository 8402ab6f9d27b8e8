import type { IsoDay } from '../../engine/calendar/iso-day.js';
import { localDate } from '../../engine/value/date-point.js';
import type { KeyboardShortcutContext } from '../hooks/datepicker-hooks.js';
import { fromNative, nativeDate, openFromNative } from '../hooks/native-value.js';
import type { PickerState } from '../picker-state.js';
import type { Navigation } from './navigation.js';

/** The state and commands that `handleShortcut` gets. */
export function shortcutContext(
  picker: PickerState,
  navigation: Navigation,
  toggleHelp: () => void,
): KeyboardShortcutContext {
  const { commands } = picker;
  const { base, hasEnds, isList } = picker.options.activeMode();
  const { anchor, points } = picker.selection.selected();
  const dates = anchor ? [localDate(anchor)] : points.map(nativeDate);
  const [startDate = null, endDate = null] = hasEnds ? dates : [];
  const dayOf = (date: Date): IsoDay => fromNative(date)[0]?.day ?? navigation.active();

  return {
    currentDate: localDate(navigation.period().start),
    focusedDate: localDate(navigation.active()),
    selectedDate: (!hasEnds && !isList && dates[0]) || null,
    selectedDates: isList ? (dates as Date[]) : [],
    startDate,
    endDate,
    mode: base,
    isCalendarOpen: picker.showsCalendar(),
    today: localDate(picker.clock.today()),
    focus: (date) => navigation.moveTo(dayOf(date)),
    navigateTo: (date) => navigation.moveTo(dayOf(date), navigation.baseView()),
    select(value) {
      const given = openFromNative(value, picker.validator.rules()) ?? fromNative(value);
      if (value && !Array.isArray(value) && !given.length) return false;
      const isOneDate = given.length === 1 && !(Array.isArray(value) && isList);
      return isOneDate ? commands.pick(given[0]) : commands.select(given);
    },
    clear: () => commands.select([]),
    close: () => picker.close(),
    toggleHelp,
  };
}
