import type { DaySpan } from '../engine/calendar/iso-day.js';

/** Where something begins and ends, in pixels from the top of all that scrolls. */
export interface Extent {
  readonly top: number;
  readonly bottom: number;
}

/** A month with its height in pixels. */
export interface SizedMonth {
  readonly month: DaySpan;
  readonly height: number;
}

/** A month with its place. */
export type PlacedMonth = SizedMonth & Extent;

/** Browsers round scroll offsets to the screen's pixels. */
export const PIXEL_TOLERANCE = 1;
/** Shares of a month that differ by less count as equal, for the same reason. */
const SHARE_TOLERANCE = 0.01;

/**
 * The place of each month that can be scrolled to. Those that have been drawn have their measured
 * height, and the others an estimate. If that was wrong, the track does not begin at zero.
 */
export class MonthTrack implements Extent {
  readonly months: readonly PlacedMonth[];
  readonly top: number;
  readonly bottom: number;

  constructor(months: readonly SizedMonth[], top = 0) {
    let bottom = (this.top = top);
    this.months = months.map(({ month, height }) => ({
      month,
      height,
      top: bottom,
      bottom: (bottom += height),
    }));
    this.bottom = bottom;
  }

  find({ start }: DaySpan): PlacedMonth | undefined {
    return this.months.find(({ month }) => month.start === start);
  }

  /** The track with the months that are drawn now, in which one month has kept its place. */
  with(drawn: readonly SizedMonth[], fixed: PlacedMonth): MonthTrack {
    const months = [
      ...this.months.filter(({ month }) => month.end < drawn[0].month.start),
      ...drawn,
      ...this.months.filter(({ month }) => month.start > drawn.at(-1)!.month.end),
    ];
    return new MonthTrack(months, fixed.top - new MonthTrack(months).find(fixed.month)!.top);
  }

  /** The first or the last month, if the view has reached that end. */
  monthAtEdge(view: Extent): DaySpan | undefined {
    if (view.top < this.top + PIXEL_TOLERANCE) return this.months[0].month;
    return view.bottom > this.bottom - PIXEL_TOLERANCE ? this.months.at(-1)!.month : undefined;
  }

  /** The month of which most is in view. Of equals, it is the present one or else the earliest. */
  mostVisible(view: Extent, present: DaySpan): DaySpan {
    const shareOf = ({ top, bottom, height }: PlacedMonth) =>
      (Math.min(bottom, view.bottom) - Math.max(top, view.top)) /
      Math.min(height, view.bottom - view.top);
    const most = Math.max(...this.months.map(shareOf));
    const best = this.months.filter((placed) => shareOf(placed) > most - SHARE_TOLERANCE);
    return (best.find(({ month }) => month.start === present.start) ?? best[0]).month;
  }
}

/** The top of a view after the least scrolling that shows all of something, or is filled by it. */
export function topToShow({ top, bottom }: Extent, view: Extent): number {
  const withBottomAligned = bottom - (view.bottom - view.top);
  const [least, most] = [Math.min(top, withBottomAligned), Math.max(top, withBottomAligned)];
  return Math.min(Math.max(view.top, least), most);
}
