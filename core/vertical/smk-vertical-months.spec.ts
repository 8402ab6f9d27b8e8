import { TestKey } from '@angular/cdk/testing';
import type { DaySpan } from '../engine/calendar/iso-day.js';
import { renderMonths } from './vertical.fixture.js';

type Months = Awaited<ReturnType<typeof renderMonths>>;

/** Heights that no estimate gets right. */
const uneven = (month: string) => 30 + ((Number(month.slice(5, 7)) * 7) % 5) * 9.5;

/** Scrolls in steps, and gives the farthest that a month ended from where a step should put it. */
async function largestJump(months: Months, step: number, count: number): Promise<number> {
  let largest = 0;
  for (let done = 0; done < count; done++) {
    const grid = months.grid(months.heading());
    const expected = months.topOf(grid) - step;
    await months.scrollBy(step);
    largest = Math.max(largest, Math.abs(months.topOf(grid) - expected));
  }
  return largest;
}

describe('Months that scroll', () => {
  beforeEach(() => jasmine.clock().install());
  afterEach(() => jasmine.clock().uninstall());

  it("begin with the value's month at the top", async () => {
    const { heading, topOf, grid, periods } = await renderMonths({}, { value: '2027-07-04' });
    expect(heading()).toBe('2027-07-01');
    expect(Math.abs(topOf(grid('2027-07-01')))).toBeLessThan(1);
    expect(periods).toEqual(['2027-07-01']);
  });

  it("stay at their month where the page's styles make them wrap", async () => {
    const { scroller, heading, set } = await renderMonths();
    scroller.style.flexWrap = 'wrap';
    await set({ value: '2027-07-04' });
    expect(heading()).toBe('2027-07-01');
  });

  for (const step of [170, -170]) {
    it(`neither jump nor set the offset when scrolled by ${step} over uneven months`, async () => {
      const months = await renderMonths({}, { cellHeight: uneven });
      const scrollTo = spyOn(months.scroller, 'scrollTo').and.callThrough();
      expect(await largestJump(months, step, 20)).toBeLessThan(1);
      expect(months.grid('2026-03-01')).toBeUndefined();
      expect(scrollTo).not.toHaveBeenCalled();
    });
  }

  it('follow two keys that come before a drawing', async () => {
    const { harness, cell, isInView, settle } = await renderMonths();
    const first = cell('2026-03-10');
    first.focus();
    await settle();
    const press = () => new KeyboardEvent('keydown', { key: 'PageDown', bubbles: true });
    for (const event of [press(), press()]) first.dispatchEvent(event);
    await settle();

    expect(await harness.getFocusedDate()).toBe('2026-05-10');
    expect(isInView(cell('2026-05-10'))).toBeTrue();
  });

  it('follow two such keys from a day that is in view below the heading', async () => {
    const { harness, cell, heading, isInView, settle } = await renderMonths();
    const first = cell('2026-04-01');
    expect(isInView(first)).toBeTrue();
    first.focus();
    await settle();
    const press = () => new KeyboardEvent('keydown', { key: 'PageDown', bubbles: true });
    for (const event of [press(), press()]) first.dispatchEvent(event);
    await settle();

    expect(await harness.getFocusedDate()).toBe('2026-06-01');
    expect(heading()).toBe('2026-06-01');
  });

  it('do not jump in a scaled parent', async () => {
    const months = await renderMonths({}, { cellHeight: uneven });
    months.element.style.cssText = 'display: block; transform: scale(0.5)';
    await months.scrollBy(200);
    const april = months.grid('2026-04-01');
    const before = months.topOf(april);
    await months.scrollBy(400);
    expect(Math.abs(before - months.topOf(april) - 200)).toBeLessThan(1);
  });

  it('stay in place when the cells above grow', async () => {
    const { set, topOf, grid } = await renderMonths();
    await set({ cellHeight: () => 60 });
    expect(Math.abs(topOf(grid('2026-03-01')))).toBeLessThan(1);
  });

  it('draw a few months, wherever the scrollbar is put', async () => {
    const { scrollBy, all, heading, isInView, cell } = await renderMonths();
    await scrollBy(5000);
    expect(heading() > '2027-06-01').toBeTrue();
    expect(isInView(cell(heading().replace(/01$/, '15')))).toBeTrue();
    expect(all('table').length).toBe(5);
  });

  for (const [direction, reached] of [
    [1, (month: string) => month > '2034'],
    [-1, (month: string) => month < '2018'],
  ] as const) {
    it(`go on with no limit in direction ${direction}`, async () => {
      const { scrollBy, heading, rest } = await renderMonths();
      for (let round = 0; round < 3; round++) {
        await scrollBy(direction * 1e6);
        await rest();
      }
      expect(reached(heading())).withContext(heading()).toBeTrue();
    });
  }

  for (const first of [30, 70]) {
    it(`stop at minDate, though cells of ${first} pixels misled the estimates`, async () => {
      const cellHeight = (month: string) => (month > '2026' ? first : 50);
      const months = await renderMonths({ minDate: '2025-05-20' }, { cellHeight });
      for (let round = 0; round < 3; round++) {
        await months.scrollBy(-1e6);
        await months.rest();
      }
      expect(months.heading()).toBe('2025-05-01');
      expect(Math.abs(months.topOf(months.grid('2025-05-01')))).toBeLessThan(1);
      expect(months.scroller.scrollTop).toBe(0);
    });
  }

  it('stop at maxDate, and name its month though others fit beside it', async () => {
    const months = await renderMonths({ maxDate: '2027-01-05' }, { height: 600 });
    await months.scrollBy(1e6);
    expect(months.heading()).toBe('2027-01-01');
    expect(Math.abs(months.bottomOf(months.grid('2027-01-01')))).toBeLessThan(1);

    await months.harness.previous();
    await months.rest();
    expect(months.heading()).toBe('2026-12-01');
  });

  it('follow a new limit', async () => {
    const { set, heading, scroller, grid, topOf } = await renderMonths();
    await set({ minDate: '2026-09-09' });
    expect(heading()).toBe('2026-09-01');
    expect(Math.abs(topOf(grid('2026-09-01')))).toBeLessThan(1);
    expect(scroller.scrollTop).toBe(0);
  });

  it('find their month again after being hidden', async () => {
    const months = await renderMonths();
    await months.scrollBy(2000);
    await months.rest();
    const month = months.heading();
    months.element.style.display = 'none';
    await months.settle();
    months.element.style.display = '';
    await months.settle();
    expect(months.heading()).toBe(month);
    expect(months.isInView(months.grid(month))).toBeTrue();
  });

  it('are paged where no style makes them scroll', async () => {
    const { scroller, settle, harness, set } = await renderMonths();
    scroller.className = '';
    await set({ height: 900 });
    await harness.next();
    await settle();
    expect(await harness.getPeriods()).toEqual(['April 2026', 'May 2026', 'June 2026']);
  });

  it('scroll the months of another calendar', async () => {
    const months = await renderMonths({ locale: 'he-IL-u-ca-hebrew' });
    expect(await largestJump(months, 170, 8)).toBeLessThan(1);
    expect(months.cell(months.heading()).textContent.trim()).toBe('1');
    expect(months.heading()).toMatch(/^2026-0[78]-1/);
  });

  describe('and the period', () => {
    it('report each month that is scrolled to, once', async () => {
      const months = await renderMonths();
      await largestJump(months, 50, 10);
      expect(months.periods).toEqual(['2026-03-01', '2026-04-01', '2026-05-01']);
    });

    const commands: Record<string, [(months: Months) => unknown, string]> = {
      'the next button': [({ harness }) => harness.next(), '2026-04-01'],
      'the previous button': [({ harness }) => harness.previous(), '2026-02-01'],
      'a step of a year': [({ controller }) => controller.calendar.stepYear(1), '2027-03-01'],
      'navigateTo()': [({ controller }) => controller.navigateTo('1990-06-20'), '1990-06-01'],
      'select()': [({ controller }) => controller.select('2026-08-20'), '2026-08-01'],
      "the app's value": [({ set }) => set({ value: '2031-02-03' }), '2031-02-01'],
    };
    for (const [name, [command, month]] of Object.entries(commands)) {
      it(`bring the month of ${name} to the top`, async () => {
        const months = await renderMonths();
        await months.scrollBy(40);
        await command(months);
        await months.settle();
        expect(Math.abs(months.topOf(months.grid(month)))).toBeLessThan(1);
        expect(months.periods).toEqual(['2026-03-01', month]);
      });
    }

    it('go back to today', async () => {
      const { scrollBy, controller, settle, isInView, cell } = await renderMonths();
      await scrollBy(3000);
      controller.calendar.goToToday();
      await settle();
      expect(isInView(cell('2026-03-10'))).toBeTrue();
    });

    it("open the month view on the heading's year, and come back from it", async () => {
      const { harness, heading, grid, topOf, settle } = await renderMonths(
        {},
        { value: '2026-12-05' },
      );
      await harness.pick('2027-01-02');
      await harness.switchView();
      expect(await harness.getPeriods()).toEqual(['2026']);

      await harness.pick('2026-06-01');
      await settle();
      expect(heading()).toBe('2026-06-01');
      expect(Math.abs(topOf(grid('2026-06-01')))).toBeLessThan(1);
    });

    it('hold still for a click on a day of the next month', async () => {
      const { harness, scroller, periods, settle, controller } = await renderMonths();
      const before = scroller.scrollTop;
      await harness.pick('2026-04-02');
      await settle();
      expect<unknown>(controller.value()).toBe('2026-04-02');
      expect(scroller.scrollTop).toBe(before);
      expect(periods).toEqual(['2026-03-01']);
    });
  });

  describe('and the keyboard', () => {
    const KEYS = ['DOWN_ARROW', 'UP_ARROW', 'PAGE_DOWN', 'PAGE_UP'] as const;
    for (const key of KEYS) {
      for (const height of [120, 360]) {
        it(`keep the focused day in ${height} pixels of view under ${key}`, async () => {
          const { harness, cell, isInView, settle } = await renderMonths({}, { height });
          cell('2026-03-10').focus();
          const days = new Set<string>();
          for (let presses = 0; presses < 12; presses++) {
            await harness.pressKey(TestKey[key]);
            await settle();
            const day = (await harness.getFocusedDate())!;
            expect(isInView(cell(day)))
              .withContext(day)
              .toBeTrue();
            days.add(day);
          }
          expect(days.size).toBe(12);
        });
      }
    }

    it('move the one tab stop and the focus to a day in view', async () => {
      const { cell, scrollBy, all, isInView, rest } = await renderMonths();
      cell('2026-03-10').focus();
      await scrollBy(4000);
      expect(all('[tabindex="0"]')).toEqual([document.activeElement as HTMLElement]);
      await rest();
      expect(isInView(document.activeElement!)).toBeTrue();
    });

    it('take no focus that was elsewhere', async () => {
      const { element, scrollBy, rest } = await renderMonths();
      const button = element.querySelector('button')!;
      button.focus();
      await scrollBy(4000);
      await rest();
      expect(document.activeElement).toBe(button);
    });

    it("let Tab reach only the checkboxes of the tab stop's month", async () => {
      const { all } = await renderMonths({ mode: 'multiple' });
      const stops = all('input').filter(({ tabIndex }) => tabIndex >= 0);
      expect(stops.map((box) => box.closest('table')!.dataset['start'])).toEqual(['2026-03-01']);
    });
  });

  it('pick a range whose ends are a year apart', async () => {
    const { harness, controller } = await renderMonths({ mode: 'range' });
    await harness.pick('2026-03-12');
    await harness.pick('2027-03-14');
    expect<unknown>(controller.value()).toEqual({ start: '2026-03-12', end: '2027-03-14' });
  });

  describe('and availability', () => {
    async function withLoader() {
      const requests: { span: DaySpan; answer: (days: string[]) => void; fail: () => void }[] = [];
      const availability = (span: DaySpan) =>
        new Promise<string[]>((answer, fail) => requests.push({ span, answer, fail }));
      return { requests, ...(await renderMonths({ availability })) };
    }

    it('ask once for the months that are drawn', async () => {
      const { requests } = await withLoader();
      expect(requests.map(({ span }) => span)).toEqual([
        { start: '2026-01-01', end: '2026-05-31' },
      ]);
    });

    it('show only the months that were never loaded as busy', async () => {
      const { requests, scrollBy, all, cell, settle, rest } = await withLoader();
      requests[0].answer(['2026-04-09']);
      await settle();
      await scrollBy(250);
      await rest();
      expect(requests.length).toBe(2);
      expect(all('[aria-busy]').map(({ dataset }) => dataset['start'])).toEqual(['2026-06-01']);
      expect(cell('2026-04-09').hasAttribute('data-disabled')).toBeTrue();
      expect(cell('2026-04-10').hasAttribute('data-disabled')).toBeFalse();
    });

    it('ask only for where a fling ends', async () => {
      const { requests, scrollBy, heading, rest } = await withLoader();
      for (let step = 0; step < 12; step++) await scrollBy(300);
      await rest();
      expect(requests.length).toBe(2);
      expect(requests.at(-1)!.span.end > heading()).toBeTrue();
    });

    it('stop being busy when the load fails', async () => {
      const { requests, all, settle, controller } = await withLoader();
      requests[0].fail();
      await settle();
      expect(controller.calendar.availability()).toBe('failed');
      expect(all('[aria-busy]')).toEqual([]);
    });
  });
});
