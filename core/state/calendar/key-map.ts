import { FIRST_DAY, holds, type IsoDay, LAST_DAY } from '../../engine/calendar/iso-day.js';
import type { Rules } from '../../engine/rules/rules.js';
import type { CalendarGrid } from './calendar-grid.js';
import type { Navigation } from './navigation.js';

/** A key's move: what it steps by, and in which direction. */
type Move = readonly [by: 'cell' | 'row' | 'edge' | 'page' | 'year' | 'limit', direction: number];

/** The moving keys, the same in every view. Right-to-left swaps the first two. */
const MOVES: Readonly<Record<string, Move | undefined>> = {
  ArrowLeft: ['cell', -1],
  ArrowRight: ['cell', 1],
  ArrowUp: ['row', -1],
  ArrowDown: ['row', 1],
  Home: ['edge', -1],
  End: ['edge', 1],
  PageUp: ['page', -1],
  PageDown: ['page', 1],
  'Shift+PageUp': ['year', -1],
  'Shift+PageDown': ['year', 1],
  'Alt+PageUp': ['year', -1],
  'Alt+PageDown': ['year', 1],
  'Shift+Home': ['limit', -1],
  'Shift+End': ['limit', 1],
};

/** The day that a key moves the focus to, or `undefined` if it is not a moving key. */
export function targetOf(
  chord: string,
  rightToLeft: boolean,
  grids: readonly CalendarGrid[],
  navigation: Navigation,
  rules: Rules,
): IsoDay | undefined {
  const [by, direction = 0] = MOVES[chord] ?? [];
  const { calendar } = navigation;
  const active = navigation.active();
  const view = navigation.view();
  const { columns, page } = navigation.viewShape;

  switch (by) {
    case 'cell':
      return calendar.add(active, rightToLeft ? -direction : direction, view);
    case 'row':
      return calendar.add(active, direction * columns, view);
    case 'page':
      return calendar.add(active, direction * page[0], page[1]);
    case 'year':
      // Where a page is a year or more already, the long step is ten pages.
      return calendar.add(active, direction * (view === 'day' ? 1 : page[0] * 10), 'year');
    case 'limit': {
      const side = direction < 0 ? 'start' : 'end';
      const limit = rules.limits[side];
      return limit === FIRST_DAY || limit === LAST_DAY ? navigation.period()[side] : limit;
    }
    case 'edge': {
      const places = grids.flatMap(({ rows }) =>
        rows.map(({ cells }) => cells.findIndex((cell) => cell && holds(cell, active))),
      );
      const place = Math.max(...places);
      return calendar.add(active, direction < 0 ? -place : columns - 1 - place, view);
    }
    default:
      return undefined;
  }
}
