import { Injectable, signal } from '@angular/core';
import {
  addDays,
  type DaySpan,
  type IsoDay,
  weekdayOf,
} from 'smk-datepicker/engine';

const SOLD_OUT = ['09', '10', '23'];
const LATENCY_MS = 400;

/** Stands in for a hotel's server, within the page. */
@Injectable({ providedIn: 'root' })
export class HotelApi {
  /** Makes one request fail, so that the next can be a retry. */
  readonly failNext = signal(false);

  /** The nights of a span that have no room left. */
  async soldOut({ start, end }: DaySpan): Promise<IsoDay[]> {
    await new Promise((resolve) => setTimeout(resolve, LATENCY_MS));
    if (this.failNext()) {
      this.failNext.set(false);
      throw new Error('The server is down.');
    }
    const nights = [];
    for (let day = start; day <= end; day = addDays(day, 1)) {
      if (SOLD_OUT.includes(day.slice(-2))) nights.push(day);
    }
    return nights;
  }

  /** The price of a night, in euros. */
  price(night: IsoDay): number {
    return (
      (weekdayOf(night) >= 5 ? 139 : 89) + (Number(night.slice(-2)) % 4) * 5
    );
  }
}
