import type { Locator } from 'playwright-core';
import type { Point } from './tab';

const STEPS = 6;

export async function centreOf(element: Locator): Promise<Point> {
  const { x, y, width, height } = (await element.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

/** Puts a finger on an element, or on a point of its page, moves it, and lifts it. Chromium only. */
export async function slide(element: Locator, by: Point, from?: Point): Promise<void> {
  const page = element.page();
  const session = await page.context().newCDPSession(page);
  const { x, y } = from ?? (await centreOf(element));
  for (let step = 0; step <= STEPS; step++) {
    await session.send('Input.dispatchTouchEvent', {
      type: step ? 'touchMove' : 'touchStart',
      touchPoints: [{ x: x + (by.x * step) / STEPS, y: y + (by.y * step) / STEPS }],
    });
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
}
