import { centreOf } from './support/finger';
import { eventually, expectFocus, expectGone, expectText, partsOf } from './support/picker-parts';
import { usePages } from './support/surroundings';

const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true };

describe('A finger on a phone', () => {
  const openPage = usePages();

  it('picks a range in two taps, with no preview and no keyboard', async () => {
    const page = await openPage('form', PHONE);
    const { host, input, day, popup } = partsOf(page, '#stay');
    await input.tap();
    await expectFocus(day(10));
    await day(16).tap();
    await host.locator('[data-range-start]').waitFor();
    expect(await host.locator('[data-preview]').count()).toBe(0);
    await day(18).tap();

    await expectGone(popup);
    await expectText(input, '3/16/2026 – 3/18/2026');
    expect(await input.getAttribute('inputmode')).toBe('none');
    expect(await page.locator('#changes').innerText()).toBe('1');
  });

  it('has targets of 44 pixels in the sheet', async () => {
    const { trigger, day, slot } = partsOf(await openPage('form', PHONE), '#due');
    await trigger.tap();
    for (const target of [day(10), slot('next')]) {
      const { width, height } = (await target.boundingBox())!;
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
    }
  });

  it('closes the sheet by its backdrop, and touches nothing behind that', async () => {
    const page = await openPage('form', PHONE);
    const { trigger, popup, day } = partsOf(page, '#due');
    const { x, y } = await centreOf(partsOf(page, '#call').input);
    await trigger.tap();
    await expectFocus(day(10));
    await page.touchscreen.tap(x, y);

    await expectGone(popup);
    await expectFocus(trigger);
  });

  it("drags a range's end", async () => {
    const page = await openPage('form', PHONE);
    const { day, slot, host } = partsOf(page, '#trip');
    const session = await page.context().newCDPSession(page);
    for (const [type, over] of [
      ['touchStart', 12],
      ['touchMove', 13],
      ['touchMove', 19],
    ] as const) {
      const touchPoints = [await centreOf(day(over))];
      await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await eventually(() => host.locator('[data-preview]').count(), 10);
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });

    await expectText(slot('form-value'), '2026-03-10/2026-03-19');
    await expectGone(host.locator('[data-preview]'));
  });
});
