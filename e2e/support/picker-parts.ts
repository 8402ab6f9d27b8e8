import type { Locator, Page } from 'playwright-core';

/** The parts of the picker that a selector finds. */
export function partsOf(page: Page, selector: string) {
  const host = page.locator(selector);
  const slot = (name: string) => host.locator(`[data-slot=${name}]`);
  return {
    host,
    slot,
    input: slot('input'),
    trigger: slot('trigger'),
    popup: slot('popup'),
    day: (day: number) => host.locator(`[data-date="2026-03-${String(day).padStart(2, '0')}"]`),
  };
}

/** Reads something until it is what is expected, or for ten seconds, and then expects it. */
export async function eventually<T>(read: () => Promise<T>, expected: NoInfer<T>): Promise<void> {
  const end = Date.now() + 10_000;
  let actual = await read();
  while (JSON.stringify(actual) !== JSON.stringify(expected) && Date.now() < end) {
    await new Promise((resolve) => setTimeout(resolve, 25));
    actual = await read();
  }
  expect<unknown>(actual).toEqual(expected);
}

export const expectFocus = (element: Locator) =>
  eventually(() => element.evaluate((node) => node.matches(':focus')), true);

export const expectText = (field: Locator, text: string) =>
  eventually(() => field.inputValue(), text);

export const expectGone = (element: Locator) => eventually(() => element.count(), 0);

/** Expects a popup to lie within the viewport, with nothing clipping or covering it. */
export const expectUnclipped = (popup: Locator) =>
  eventually(
    () =>
      popup.evaluate((element) => {
        const { left, right, top, bottom } = element.getBoundingClientRect();
        const root = element.getRootNode() as Document;
        const [x, y] = [(left + right) / 2, (top + bottom) / 2];
        const edges = {
          left: [left + 1, y],
          right: [right - 2, y],
          top: [x, top + 1],
          bottom: [x, bottom - 2],
        };
        return Object.entries(edges)
          .filter(([, [x, y]]) => !element.contains(root.elementFromPoint(x, y)))
          .map(([edge]) => edge);
      }),
    [],
  );

/** Expects a popup to touch one side of its field, and to be flush with one of its ends. */
export const expectAnchored = (popup: Locator, field: Locator, place = 'below left') =>
  eventually(async () => {
    const [a, b] = [(await popup.boundingBox())!, (await field.boundingBox())!];
    const gaps = {
      below: a.y - b.y - b.height,
      above: b.y - a.y - a.height,
      left: a.x - b.x,
      right: a.x + a.width - b.x - b.width,
    };
    const near = Object.entries(gaps).filter(([, gap]) => gap > -1 && gap < 6);
    return near.map(([side]) => side).join(' ') || JSON.stringify(gaps);
  }, place);
