import type { Page } from 'playwright-core';
import { slide } from './support/finger';
import {
  eventually,
  expectGone,
  expectText,
  expectUnclipped,
  partsOf,
} from './support/picker-parts';
import { BUILDS, usePages } from './support/surroundings';

const SCREENS = [
  { width: 320, height: 568 },
  { width: 390, height: 844 },
  { width: 568, height: 320 },
  { width: 844, height: 390 },
];

const [LEFT, RIGHT, UP] = [
  { x: -90, y: 10 },
  { x: 90, y: -10 },
  { x: 10, y: -90 },
];

const scrollOf = (page: Page) => page.evaluate(() => scrollY);

describe('A phone', () => {
  const openPage = usePages();

  async function show(inputs: object, viewport = SCREENS[1], path = 'scene') {
    const page = await openPage(path, {
      viewport,
      hasTouch: true,
      isMobile: true,
      build: BUILDS[1],
    });
    await page.evaluate(
      (inputs) => {
        // A page that is wider than a phone would be zoomed out.
        document.querySelector<HTMLElement>('main > :last-child')!.style.width = 'auto';
        document.querySelector('dialog')!.style.width = 'auto';
        dispatchEvent(new CustomEvent('scene', { detail: { field: 'date', inputs } }));
      },
      { today: '2026-03-10', ...inputs },
    );
    const parts = partsOf(page, 'app-datepicker');
    const expectMonth = (month: string) =>
      eventually(() => parts.slot('period').innerText(), `${month} 2026`);
    return { page, expectMonth, ...parts };
  }

  for (const screen of SCREENS) {
    it(`of ${screen.width} by ${screen.height} finishes a range in a sheet that shows both ends`, async () => {
      const { trigger, popup, slot, day, input, page } = await show(
        { mode: 'range', label: 'Stay' },
        screen,
      );
      const ends = () => slot('range-end').allInnerTexts();
      await trigger.tap();
      expect(await popup.locator('.title').innerText()).toBe('Stay');
      for (const part of [slot('close'), slot('next'), day(1), day(31)]) {
        await expectUnclipped(part);
      }

      await day(30).tap();
      await eventually(ends, ['Mar 30, 2026', '']);
      expect(await popup.locator('dd[data-active]').getAttribute('data-part')).toBe('end');
      await slide(day(18), LEFT);
      await page.locator('[data-date="2026-04-20"]').tap();
      await expectText(input, '3/30/2026 – 4/20/2026');

      await trigger.tap();
      await eventually(ends, ['Mar 30, 2026', 'Apr 20, 2026']);
      await slot('close').tap();
      await expectGone(popup);
    });
  }

  for (const path of ['scene', 'released/scene']) {
    describe(`on the page "${path}"`, () => {
      it('does not scroll the page behind a sheet, and does again after', async () => {
        const { trigger, popup, day, page } = await show({}, SCREENS[1], path);
        await trigger.tap();
        await slide(day(18), UP);
        await slide(popup, UP, { x: 200, y: 200 });
        await page.mouse.wheel(0, 100);
        await slide(day(18), UP);
        expect(await scrollOf(page)).toBe(0);

        await day(18).tap();
        await expectGone(popup);
        await slide(trigger, UP, { x: 200, y: 400 });
        await eventually(async () => (await scrollOf(page)) > 0, true);
      });

      for (const [dir, forward, back] of [
        ['ltr', LEFT, RIGHT],
        ['rtl', RIGHT, LEFT],
      ] as const) {
        it(`pages by a swipe in ${dir}, up to a limit, and picks nothing`, async () => {
          const inputs = { inline: true, dir, maxDate: '2026-04-30' };
          const { slot, host, expectMonth } = await show(inputs, SCREENS[1], path);
          for (const [way, month] of [
            [forward, 'April'],
            [forward, 'April'],
            [back, 'March'],
            [back, 'February'],
          ] as const) {
            await slide(slot('grid'), way);
            await expectMonth(month);
          }
          expect(await host.locator('[data-selected]').count()).toBe(0);
        });
      }
    });
  }

  it('of 320 pixels fits every control of an inline calendar and of a sheet', async () => {
    const page = await openPage('styles', { viewport: SCREENS[0], hasTouch: true, isMobile: true });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    const { trigger, popup } = partsOf(page, '#trip');
    await trigger.first().tap();
    for (const name of ['close', 'prev', 'year-select', 'next', 'apply']) {
      await expectUnclipped(popup.locator(`[data-slot=${name}]`));
    }
  });

  it('on its side shows the time beside the calendar', async () => {
    const page = await openPage('styles', { viewport: SCREENS[3], hasTouch: true, isMobile: true });
    const { trigger, popup } = partsOf(page, '#trip');
    await trigger.first().tap();
    await expectUnclipped(popup.locator('app-timepicker').last());
  });

  it('is not widened by a range in a grid', async () => {
    const { page, host } = await show({ mode: 'range' }, SCREENS[0]);
    await page.locator('#content').evaluate(({ style }) => (style.display = 'grid'));
    const { x, width } = (await host.boundingBox())!;
    expect(x + width).toBeLessThanOrEqual(320);
  });

  it('scrolls the page by a finger that moves up an inline calendar', async () => {
    const { page, day, expectMonth } = await show({ inline: true });
    await slide(day(25), { x: -50, y: -90 });
    await eventually(async () => (await scrollOf(page)) > 0, true);
    await expectMonth('March');
  });

  it("drags a range's end sideways without paging", async () => {
    const value = { start: '2026-03-09', end: '2026-03-13' };
    const { day, expectMonth, host } = await show({ inline: true, mode: 'range', value });
    await slide(day(13), { x: -72, y: 0 });
    await eventually(
      () => host.locator('[data-range-end]').getAttribute('data-date'),
      '2026-03-11',
    );
    await expectMonth('March');
  });

  it('does not page a disabled calendar', async () => {
    const { day, expectMonth } = await show({ inline: true, disabled: true });
    await slide(day(18), LEFT);
    await expectMonth('March');
  });
});
