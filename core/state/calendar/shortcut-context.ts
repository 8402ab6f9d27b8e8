import type { IsoDay } from '../../engine/calendar/iso-day.js';
import { hasEnds } from '../../engine/modes/mode.js';
import { localDate } from '../../engine/value/date-point.js';
import type { Parts } from '../picker-state.js';
import type { Picks } from '../value/selection-commands.js';
import type { KeyboardShortcutContext } from '../hooks/datepicker-hooks.js';
import { fromNative } from '../hooks/native-value.js';

/** The state and commands that `handleShortcut` gets. */
export function shortcutContext(
  { settings, value, navigation, showsCalendar }: Parts,
  picks: Picks,
  toggleHelp: () => void,
): KeyboardShortcutContext {
  const mode = settings.mode();
  const anchor = value.anchor();
  const dates = anchor
    ? [localDate(anchor)]
    : value.shown().map(({ day, time }) => localDate(day, time));
  const [startDate = null, endDate = null] = hasEnds(mode) ? dates : [];
  const dayOf = (date: Date): IsoDay => fromNative(date)[0]?.day ?? navigation.active();

  return {
    currentDate: localDate(navigation.period().start),
    focusedDate: localDate(navigation.active()),
    selectedDate: (mode === 'single' && dates[0]) || null,
    selectedDates: mode === 'multiple' ? dates : [],
    startDate,
    endDate,
    mode,
    isCalendarOpen: showsCalendar(),
    today: localDate(settings.today()),
    focus: (date) => navigation.moveTo(dayOf(date)),
    navigateTo: (date) => navigation.moveTo(dayOf(date), navigation.baseView()),
    select(chosen) {
      const points = fromNative(chosen);
      if (chosen && !Array.isArray(chosen) && !points.length) return false;
      const isOne = points.length === 1 && !(Array.isArray(chosen) && mode === 'multiple');
      return picks.choose(isOne ? points[0] : points);
    },
    clear: () => picks.choose([]),
    close: picks.close,
    toggleHelp,
  };
}
