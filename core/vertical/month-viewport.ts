import { type DaySpan, holds } from '../engine/calendar/iso-day.js';
import { MonthTrack, PIXEL_TOLERANCE, type SizedMonth, topToShow } from './month-track.js';
import type { ScrollBox } from './scroll-box.js';
import type { Reveal, ScrollingMonths } from './scrolling-months.js';

/** How many months the scrollbar reaches on each side of the heading's. */
const TRACK_REACH = 36;
/** The track is laid anew when it has fewer months than this left on a side with no limit. */
const TRACK_RESERVE = 12;

/**
 * Keeps the months and the scroll offset in step. When other months are drawn, the space above them
 * changes and the offset does not: WebKit has no scroll anchoring, and on iOS a new offset ends a
 * fling. The offset is set only for a command, at a limit, or when the scrolling has come to rest.
 */
export class MonthViewport {
  readonly #box: ScrollBox;
  readonly #months: ScrollingMonths;
  #track?: MonthTrack;
  /** The limits that the track was laid for. */
  #limits?: DaySpan;
  /** The scroll offset that was set or reported last. Any other comes from the user. */
  #knownTop = 0;

  constructor(box: ScrollBox, months: ScrollingMonths) {
    this.#box = box;
    this.#months = months;
  }

  /** Follows a drawing or a change of size. */
  layOut(): void {
    const months = this.#months;
    const drawn = months.showsDays() && this.#box.canScroll ? this.#box.months() : [];
    if (!drawn.length || drawn.some(({ height }) => !height)) {
      this.#track = undefined;
      return months.forget();
    }
    if (!this.#isDrawn(drawn)) return;

    const fixed = this.#track?.find(months.month());
    const reveal = months.reveal() ?? (fixed ? undefined : { month: 'top' });
    if (fixed) this.#use(this.#track!.with(drawn, fixed), drawn);
    if (!fixed || reveal?.month === 'top' || this.#limits !== months.limits()) this.#renew(drawn);
    if (reveal) this.#reveal(reveal);

    const { top, bottom } = this.#box.view;
    months.fit((bottom - top) / Math.min(...this.#track!.months.map(({ height }) => height)));
    this.#report(this.#track!);
  }

  /** Follows a scroll event. */
  scrolled(): void {
    const track = this.#track;
    const { top } = this.#box.view;
    if (!track || this.#months.reveal() || top === this.#knownTop) return;
    this.#report(track);
    // The estimates were too high, and there is empty space above the first month.
    if (top < track.top - PIXEL_TOLERANCE && track.top > PIXEL_TOLERANCE) this.#correct();
  }

  /** Makes the corrections that would have ended a fling. */
  rested(): void {
    const track = this.#track;
    if (!track || this.#months.reveal()) return;
    const needed = this.#months.monthsAround(TRACK_RESERVE);
    const isShort = !track.find(needed[0]) || !track.find(needed.at(-1)!);
    const isNearStart = needed[0].start === track.months[0].month.start;
    if (isShort || (isNearStart && Math.abs(track.top) > PIXEL_TOLERANCE)) this.#correct();
    this.keepTabStopInView();
  }

  /** Moves the tab stop to a day that can be seen, if it is not on one. */
  keepTabStopInView(): void {
    const days = this.#track && !this.#months.reveal() && this.#box.daysInView();
    if (days && !holds(days, this.#months.tabStop())) {
      this.#months.moveTabStop(this.#box.daysInView(true) ?? days);
    }
  }

  /** Whether the heading's month has a grid. If not, a drawing is on its way. */
  #isDrawn(drawn: readonly SizedMonth[]): boolean {
    const { start, end } = this.#months.month();
    return drawn.some(({ month }) => month.start === start && month.end === end);
  }

  #correct(): void {
    const drawn = this.#box.months();
    if (this.#isDrawn(drawn)) this.#renew(drawn);
  }

  /** Lays a track that begins at zero around the heading's month, which stays where it is seen. */
  #renew(drawn: readonly SizedMonth[]): void {
    const months = this.#months;
    const [sample] = drawn;
    const rowHeight = this.#box.rowHeight();
    const estimate = (month: DaySpan) =>
      sample.height + (months.weeksOf(month) - months.weeksOf(sample.month)) * rowHeight;
    const sizeOf = (month: DaySpan) =>
      drawn.find((sized) => sized.month.start === month.start) ?? {
        month,
        height: estimate(month),
      };
    const track = new MonthTrack(months.monthsAround(TRACK_REACH).map(sizeOf));

    const old = this.#track?.find(months.month());
    const scrolledPast = old ? this.#box.view.top - old.top : 0;
    this.#limits = months.limits();
    this.#use(track, drawn);
    this.#scrollTo(track.find(months.month())!.top + scrolledPast);
  }

  #use(track: MonthTrack, drawn: readonly SizedMonth[]): void {
    this.#track = track;
    this.#box.place(track.find(drawn[0].month)?.top ?? 0, track.bottom);
  }

  #reveal({ month, day }: Reveal): void {
    const box = this.#box;
    const placed = this.#track!.find(this.#months.month())!;
    if (month) this.#scrollTo(month === 'top' ? placed.top : topToShow(placed, box.view));
    const cell = day && box.cellOf(day);
    // A press focuses a cell, which must still be under the pointer when the press ends.
    if (cell && !cell.matches(':active')) {
      this.#scrollTo(topToShow(box.measure([cell])[0], box.view));
    }
  }

  #scrollTo(top: number): void {
    this.#box.scrollTo(top);
    this.#knownTop = this.#box.view.top;
  }

  #report(track: MonthTrack): void {
    const { view } = this.#box;
    // Where several months fit, the user could otherwise never scroll to the one at a limit.
    const atEdge = view.top !== this.#knownTop ? track.monthAtEdge(view) : undefined;
    const month = atEdge ?? track.mostVisible(view, this.#months.month());
    this.#knownTop = view.top;
    this.#months.see(month, this.#box.daysInView() ?? month);
  }
}
