import { eventually } from './support/picker-parts';
import { BUILDS, server, usePages } from './support/surroundings';

/** Counts a page's intervals. It is text, because the compiler adds helpers to functions. */
const COUNT_INTERVALS = `{
  const { setInterval: set, clearInterval: clear } = window;
  const live = (window.intervals = new Set());
  window.setInterval = (...args) => { const id = set(...args); live.add(id); return id; };
  window.clearInterval = (id) => { live.delete(id); clear(id); };
}`;

describe('A picker that is created, opened and destroyed 1,000 times', () => {
  const openPage = usePages();

  it('leaves no node, listener or timer behind', async () => {
    const page = await openPage('');
    await page.addInitScript(COUNT_INTERVALS);
    await page.goto(`${(await server(BUILDS[1])).url}churn`);
    const session = await page.context().newCDPSession(page);
    const churn = async (times: number, total: number) => {
      await page.getByLabel('Times').fill(String(times));
      await page.getByText('Churn').click({ timeout: 0 });
      await page.locator(`output:text-is("${total}")`).waitFor({ timeout: 300_000 });
    };
    const count = async () => {
      await session.send('HeapProfiler.collectGarbage');
      const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
      return { nodes, jsEventListeners, intervals: await page.evaluate('intervals.size') };
    };

    await churn(1, 1);
    await count();
    const before = await count();
    await churn(1000, 1001);

    await eventually(count, before);
    expect(before.intervals).toBe(0);
  });
});
