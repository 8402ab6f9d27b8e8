import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { type Visit, visit } from './support/browser';
import { centreOf, slide } from './support/finger';
import { eventually, expectFocus, expectGone, expectText, partsOf } from './support/picker-parts';
import { serve } from './support/serve';
import { openSurroundings } from './support/surroundings';
import { type Engine, Tab } from './support/tab';
import { useBrowser } from './support/use-browser';
import { startWebKit } from './support/webkit';
import type { Build, Workspace } from './support/workspace';

const APP = `
import { afterNextRender, Component, signal } from '@angular/core';
import type { AvailabilityLoader } from 'smk-datepicker';
import { Bare } from './bare/bare';
import { Report } from './report/report';
import { Stay } from './stay/stay';

@Component({
  selector: 'app-root',
  imports: [Bare, Report, Stay],
  host: { '[attr.data-ready]': 'ready() || null' },
  template: \`
    <app-stay id="popup" label="Stay" today="2026-03-10" minDate="2026-03-05" maxDate="2027-02-10" />
    <app-stay id="arabic" label="Arabic" today="2026-03-10" locale="ar-EG" showWeekNumbers />
    <app-report id="report" label="Report" today="2026-03-10" showToday requireApply />
    <app-bare id="bare" label="Bare" today="2026-03-10" />
    <div style="overflow-x: auto">
      <app-stay id="inline" name="trip" inline today="2026-03-10" showSelects
        [value]="{ start: '2026-03-10', end: '2026-03-12' }"
        [availability]="booked" [dayTemplate]="day" />
    </div>
    <ng-template #day let-cell>
      {{ cell.text }}
      @if (cell.day.endsWith('3') && +cell.day[6] % 3) { <br />€90<br />sale }
    </ng-template>
    <p style="height: 200vh"></p>
  \`,
})
export class App {
  protected readonly ready = signal(false);
  /** Only the days at the ends of a request are booked. */
  protected readonly booked: AvailabilityLoader<string> = async ({ start, end }) => [start, end];

  constructor() {
    afterNextRender(() => this.ready.set(true));
  }
}
`;

const phone = (width: number, height: number) => ({
  viewport: { width, height },
  hasTouch: true,
  isMobile: true,
});

/** The days at the top and at the bottom of the months, as the user sees them. */
const daysAtEdges = (months: Locator) =>
  months.evaluate((element) => {
    const view = element.getBoundingClientRect();
    const days = [...element.querySelectorAll<HTMLElement>('[data-date]')]
      .map((cell) => ({ day: cell.dataset['date']!, box: cell.getBoundingClientRect() }))
      .filter(({ box }) => box.top > view.top - 1 && box.bottom < view.bottom + 1);
    return { first: days[0]?.day, last: days.at(-1)?.day };
  });

/** Watches each frame for a month that moves within all that scrolls, and counts the grids. */
const watchFrames = (months: Locator) =>
  months.evaluateHandle((element) => {
    const seen = { largestJump: 0, mostGrids: 0 };
    let places = new Map<Element, number>();
    const resized = new MessageChannel();
    // A message arrives after the frame is painted, and so sees what the user saw.
    resized.port1.onmessage = () => {
      const origin = element.getBoundingClientRect().top - element.scrollTop;
      const grids = [...element.querySelectorAll('table')];
      const now = new Map(grids.map((grid) => [grid, grid.getBoundingClientRect().top - origin]));
      for (const [grid, top] of now) {
        seen.largestJump = Math.max(seen.largestJump, Math.abs(top - (places.get(grid) ?? top)));
      }
      seen.mostGrids = Math.max(seen.mostGrids, grids.length);
      places = now;
      requestAnimationFrame(() => resized.port2.postMessage(null));
    };
    resized.port2.postMessage(null);
    return seen;
  });

async function fingerOn(page: Page) {
  const session = await page.context().newCDPSession(page);
  return (
    type: 'touchStart' | 'touchMove' | 'touchEnd',
    ...touchPoints: { x: number; y: number }[]
  ) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
}

describe('A picker that was generated with --vertical', () => {
  let workspace: Workspace;
  let build: Build;
  const visits: Visit[] = [];

  beforeAll(async () => {
    workspace = await openSurroundings();
    await workspace.addDatepicker();
    await workspace.generate(
      'picker',
      'stay',
      '--vertical',
      '--mode=range',
      '--value-type=iso',
      '--style=sass',
    );
    await workspace.generate('picker', 'report', '--vertical', '--presets', '--time', '-t', '-s');
    await workspace.generate('picker', 'bare', '--vertical', '--style=none');
    workspace.allowLargeBundle();
    workspace.write('src/app/app.ts', APP);
    build = await workspace.build();
  });

  afterEach(async () => {
    for (const { page, problems } of visits.splice(0)) {
      expect(problems).toEqual([]);
      await page.close();
    }
  });

  async function open(id: string, options?: BrowserContextOptions, browser?: Browser) {
    visits.push(await visit(build, options, browser));
    const { page } = visits.at(-1)!;
    await page.locator('[data-ready]').waitFor({ state: 'attached' });
    const parts = partsOf(page, `#${id}`);
    if (id !== 'inline') await parts.trigger.first().click();
    const months = parts.slot('months');
    await months.scrollIntoViewIfNeeded();
    // The months from the server are laid out a moment after the page is ready.
    if (id === 'inline') await eventually(() => months.evaluate((it) => it.scrollTop > 0), true);
    return {
      ...parts,
      page,
      months,
      date: (day: string) => months.locator(`[data-date="${day}"]`),
    };
  }

  it('builds with no warning', () => {
    expect(build.warnings).toEqual([]);
  });

  it('passes its generated specs under Karma', async () => {
    const { passed, failed } = await workspace.testInKarma(
      '--include=src/app/{stay,bare,report}/*.spec.ts',
    );
    expect(failed).toBe(0);
    expect(passed).toBeGreaterThan(0);
  });

  it("is rendered on a server with the value's month first", () => {
    const html = readFileSync(join(build.folder, 'browser/index.html'), 'utf8');
    expect(html.match(/(?<=data-start=")[\d-]+/g)).toEqual([
      '2026-03-01',
      '2026-04-01',
      '2026-05-01',
    ]);
  });

  for (const name of ['Chromium', 'Firefox'] as const) {
    describe(`in ${name}`, () => {
      const browser = useBrowser(name);
      for (const direction of [1, -1]) {
        it(`scrolls by the wheel in direction ${direction}, with no jump and few months`, async () => {
          const { page, months } = await open('inline', {}, await browser());
          const frames = await watchFrames(months);
          await months.hover();
          for (let turn = 0; turn < 25; turn++) {
            await page.mouse.wheel(0, direction * 160);
            // Several turns in one frame would land on a month whose place is only an estimate.
            await page.evaluate(
              'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
            );
          }
          const year = direction > 0 ? '2027' : '2025';
          await eventually(async () => (await daysAtEdges(months)).last?.slice(0, 4), year);

          const { largestJump, mostGrids } = await frames.jsonValue();
          expect(largestJump).toBeLessThan(1);
          expect(mostGrids).toBe(5);
        });
      }
    });
  }

  describe('in WebKit', () => {
    const MONTHS = '#inline [data-slot=months]';
    let webkit: Engine | undefined;
    let tab: Tab;

    beforeAll(async () => (webkit = await startWebKit()));
    afterAll(() => webkit?.close());
    beforeEach(async () => {
      if (!webkit) return pending('WebKitGTK is not installed. It runs on Linux only.');
      const url = await serve(join(build.folder, 'browser'));
      tab = new Tab(await webkit.open(url, { width: 1100, height: 800 }));
      await tab.expect('[data-ready]');
    });

    for (const step of [150, -150]) {
      it(`moves the months by each step of ${step} pixels, and no more`, async () => {
        let largestJump = 0;
        for (let done = 0; done < 20; done++) {
          const month = await tab.read(
            `${MONTHS} table:nth-of-type(3)`,
            (it) => it.dataset['start'],
          );
          const grid = `${MONTHS} [data-start="${month}"]`;
          const before = await tab.box(grid);
          await tab.read(MONTHS, (months, by) => months.scrollBy(0, by), step);
          await tab.nextFrame();
          await tab.nextFrame();
          const moved = before.top - (await tab.box(grid)).top;
          largestJump = Math.max(largestJump, Math.abs(moved - step));
        }
        expect(largestJump).toBeLessThan(1);
        await tab.expect(`${MONTHS} [data-start="2026-03-01"]`, false);
      });
    }

    it('picks a range across months by pointer and keys', async () => {
      await tab.click('#popup [data-slot=trigger]');
      await tab.click('#popup [data-date="2026-03-12"]');
      await tab.press('PageDown', 'PageDown', 'PageDown', 'PageDown');
      await tab.expect('#popup [data-date="2026-07-12"]:focus');
      await tab.click('#popup [data-date="2026-07-15"]');
      await tab.expectText('#popup [data-slot=input]', '3/12/2026 – 7/15/2026');
    });
  });

  it('follows a finger, and loads the months that it reaches', async () => {
    const { months, date } = await open('inline', phone(390, 844));
    const frames = await watchFrames(months);
    // After two years the track is laid anew, which would count as a jump. Flings can go that far.
    for (let slides = 0; slides < 8 && (await date('2026-05-31').count()); slides++) {
      await slide(months, { x: 0, y: -300 });
    }
    await expectGone(date('2026-05-31'));
    await expectGone(months.locator('[aria-busy]'));
    await eventually(() => months.locator('[data-date]').last().getAttribute('data-disabled'), '');
    expect((await frames.jsonValue()).largestJump).toBeLessThan(1);
  });

  it("finishes a range with one thumb, which scrolls from the range's start", async () => {
    const { months, date, input, popup } = await open('popup', phone(320, 568));
    await date('2026-03-26').tap();
    await months.locator('[data-range-start]').waitFor();
    await slide(date('2026-03-26'), { x: 0, y: -200 });
    await eventually(async () => (await daysAtEdges(months)).first > '2026-03-14', true);

    for (let slides = 0; slides < 20; slides++) await slide(months, { x: 0, y: -250 });
    await date('2027-02-09').tap();
    await expectGone(popup);
    await expectText(input, '3/26/2026 – 2/9/2027');
  });

  it('takes no sideways swipe for a turn of the page', async () => {
    const { months, date, slot } = await open('popup', phone(390, 844));
    await slide(date('2026-03-20'), { x: -150, y: 0 });
    expect(await slot('period').innerText()).toBe('March 2026');
    expect((await daysAtEdges(months)).first).toBe('2026-03-01');
  });

  it('scrolls with --style=none', async () => {
    const { page, months, date, input } = await open('bare');
    await expectFocus(date('2026-03-10'));
    await months.hover();
    await page.mouse.wheel(0, 2000);
    await expectGone(date('2026-03-10'));
    await page.keyboard.press('Enter');
    await eventually(async () => /\/2027$/.test(await input.inputValue()), true);
  });

  it('stops at both limits, and picks a range between them', async () => {
    const { page, months, date, slot, input } = await open('popup');
    await months.hover();
    await page.mouse.wheel(0, -2000);
    await date('2026-03-06').click();
    await page.mouse.wheel(0, 20_000);
    await eventually(() => slot('period').innerText(), 'February 2027');
    expect((await daysAtEdges(months)).last).toBe('2027-02-28');
    await date('2027-02-09').click();
    await expectText(input, '3/6/2026 – 2/9/2027');
  });

  it('shows the day that the keys reach, and leaves the page where it is', async () => {
    const { page, months, date } = await open('inline');
    await date('2026-03-10').focus();
    const scrolled = await page.evaluate(() => scrollY);
    for (const key of ['PageDown', 'PageDown', 'PageDown', ...Array(6).fill('ArrowDown')]) {
      await page.keyboard.press(key);
    }
    await expectFocus(date('2026-07-22'));
    await eventually(async () => {
      const { first, last = '' } = await daysAtEdges(months);
      return (first <= '2026-07-22' && '2026-07-22' <= last) || `${first} to ${last}`;
    }, true);
    expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  });

  it('keeps the focus in the popup when its month is scrolled away', async () => {
    const { page, months, date } = await open('popup');
    await expectFocus(date('2026-03-10'));
    await months.hover();
    await page.mouse.wheel(0, 1800);
    await expectGone(date('2026-03-10'));
    await expectFocus(months.locator('[tabindex="0"]'));
  });

  it('shows the month of a select, and that of a preset', async () => {
    const inline = await open('inline');
    await inline.slot('month-select').selectOption({ label: 'October' });
    await eventually(async () => (await daysAtEdges(inline.months)).first, '2026-10-01');

    const { host, months } = await open('report');
    await host.getByRole('button', { name: 'Last month' }).click();
    await eventually(async () => (await daysAtEdges(months)).first, '2026-02-01');
  });

  it("scrolls on while a finger holds a range's end at the edge", async () => {
    const { page, months, date, slot } = await open('inline', phone(390, 844));
    const finger = await fingerOn(page);
    const box = (await months.boundingBox())!;
    const { x } = await centreOf(date('2026-03-12'));
    await finger('touchStart', await centreOf(date('2026-03-12')));
    await finger('touchMove', await centreOf(date('2026-03-19')));
    await finger('touchMove', { x, y: box.y + box.height - 2 });
    await expectGone(date('2026-03-12'));
    await finger('touchMove', await centreOf(months));
    const { first } = await daysAtEdges(months);
    await finger('touchMove', await centreOf(date(first)));
    await finger('touchEnd');

    await eventually(
      async () => (await slot('form-value').inputValue()) > '2026-03-10/2026-05',
      true,
    );
  });

  for (const [width, height] of [
    [320, 568],
    [568, 320],
    [390, 844],
    [844, 390],
  ]) {
    for (const id of ['popup', 'arabic']) {
      it(`scrolls only the months of the sheet "${id}" at ${width} by ${height}`, async () => {
        const { popup, months, date } = await open(id, phone(width, height));
        await expectFocus(date('2026-03-10'));
        expect(await popup.evaluate((node) => node.scrollHeight - node.clientHeight)).toBe(0);
        expect(await months.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
        expect(await months.evaluate((node) => node.clientHeight)).toBeGreaterThan(height / 2);
      });
    }
  }
});
