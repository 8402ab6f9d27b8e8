import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, inject, input } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { isoAdapter } from '../adapters/iso.js';
import {
  type DatepickerOptions,
  provideDatepicker,
  SmkCalendar,
  SmkCell,
  SmkDatepicker,
  SmkGrid,
  SmkPageButton,
  SmkPeriod,
  SmkWeekdayCheckbox,
} from '../index.js';
import { CalendarHarness } from '../testing/index.js';
import { SmkVerticalMonths } from './smk-vertical-months.js';

/** The least markup that scrolls, with the stylesheet that apps receive. */
@Component({
  selector: 'app-months',
  imports: [
    SmkCalendar,
    SmkCell,
    SmkGrid,
    SmkPageButton,
    SmkPeriod,
    SmkVerticalMonths,
    SmkWeekdayCheckbox,
  ],
  hostDirectives: [{ directive: SmkDatepicker, inputs: ['minDate', 'value'] }],
  template: `
    <div smkCalendar>
      <button smkPrev>Back</button>
      <button smkPeriod>Period</button>
      <button smkNext>On</button>
      <div smkVerticalMonths class="grids" [style.height.px]="height()">
        @for (grid of host.controller.calendar.grids(); track grid.start) {
          <table [smkGrid]="grid">
            <caption>
              {{
                grid.label
              }}
              @if (grid.view === 'day' && host.controller.mode() === 'multiple') {
                <input [smkWeekdayCheckbox]="grid.weekdays[0]" />
              }
            </caption>
            @for (row of grid.rows; track $index) {
              <tr>
                @for (cell of row.cells; track $index) {
                  <td [smkCell]="cell" [style.height.px]="cellHeight()(grid.start)">
                    {{ cell?.text }}
                  </td>
                }
              </tr>
            }
          </table>
        }
      </div>
    </div>
  `,
  styleUrl: '../../templates/picker-vertical/datepicker-calendar-vertical.css',
})
class Months {
  readonly host = inject(SmkDatepicker);
  readonly height = input(360);
  readonly cellHeight = input<(month: string) => number>(() => 36);
}

interface Inputs {
  readonly minDate?: string;
  readonly value?: string;
  readonly height?: number;
  readonly cellHeight?: (month: string) => number;
}

const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Longer than the calendar waits before it takes the scrolling for finished. */
const PAUSE_MS = 1000;

/** An inline calendar whose months scroll, with ISO values, on 10 March 2026. It needs a mock clock. */
export async function renderMonths(options: DatepickerOptions = {}, inputs: Inputs = {}) {
  const fixed = { locale: 'en-US', today: '2026-03-10', valueAdapter: isoAdapter, inline: true };
  TestBed.configureTestingModule({
    providers: [provideDatepicker({ ...fixed, ...options })],
  });
  const fixture = TestBed.createComponent(Months);
  const { host } = fixture.componentInstance;
  const periods: string[] = [];
  host.periodChange.subscribe(({ start }) => periods.push(start));

  const settle = async () => {
    await fixture.whenStable();
    // Scroll events and new sizes are reported in the first frame, and drawn by the second.
    await frame();
    await frame();
    await fixture.whenStable();
  };
  const set = (to: Inputs) => {
    for (const [name, value] of Object.entries(to)) fixture.componentRef.setInput(name, value);
    return settle();
  };
  await set(inputs);

  const element: HTMLElement = fixture.nativeElement;
  const scroller = element.querySelector<HTMLElement>('.grids')!;
  const all = (selector: string) => [...scroller.querySelectorAll<HTMLElement>(selector)];
  const cell = (day: string) => all(`[data-date="${day}"]`)[0];
  const grid = (month: string) => all(`[data-start="${month}"]`)[0];
  const topOf = (part: Element) =>
    part.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
  const bottomOf = (part: Element) =>
    part.getBoundingClientRect().bottom - scroller.getBoundingClientRect().bottom;
  const scrollBy = (distance: number) => {
    scroller.scrollTop += distance;
    return settle();
  };
  const rest = () => {
    jasmine.clock().tick(PAUSE_MS);
    return settle();
  };

  return {
    controller: host.controller,
    harness: await TestbedHarnessEnvironment.loader(fixture).getHarness(CalendarHarness),
    element,
    scroller,
    periods,
    all,
    cell,
    grid,
    topOf,
    bottomOf,
    settle,
    set,
    scrollBy,
    rest,
    heading: () => host.controller.calendar.period().start,
    isInView: (part: Element) => topOf(part) > -1 && bottomOf(part) < 1,
  };
}
