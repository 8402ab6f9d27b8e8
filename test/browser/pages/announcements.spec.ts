import { TestKey } from '@angular/cdk/testing';
import { renderPicker, type Setup } from '../picker-page.fixture';

const LIVE = '[aria-live], [role=status], [role=alert]';

/** Opens a picker, and from then on collects each text that any live region is given. */
async function listenTo(setup?: Setup) {
  const page = await renderPicker(setup);
  const calendar = await page.picker.open();
  const said: string[] = [];
  new MutationObserver((records) => {
    const regions = records.map(({ target }) =>
      (target instanceof Element ? target : target.parentElement)?.closest(LIVE),
    );
    for (const region of new Set(regions)) if (region?.textContent) said.push(region.textContent);
  }).observe(page.root, { subtree: true, childList: true, characterData: true });
  return { ...page, calendar, said };
}

describe('Announcements', () => {
  it('name a new month once, and politely, however it was reached', async () => {
    const { calendar, said, slot } = await listenTo();
    await calendar.next();
    await calendar.pressKey(TestKey.PAGE_DOWN);

    expect(said).toEqual(['April 2026', 'May 2026']);
    expect(slot('status').getAttribute('role')).toBe('status');
  });

  it('are silent while the focus moves within a month', async () => {
    const { calendar, said } = await listenTo();
    await calendar.pressKey(TestKey.DOWN_ARROW);

    expect(said).toEqual([]);
  });

  it("name a range's start once", async () => {
    const { calendar, said } = await listenTo({ mode: 'range' });
    await calendar.pick('2026-03-12');
    await calendar.pressKey(TestKey.RIGHT_ARROW);

    expect(said).toEqual(['Start: March 12, 2026. Now choose the end.']);
  });

  it('say why a pick was refused', async () => {
    const { calendar, said } = await listenTo({ disabledDates: ['2026-03-12'] });
    await calendar.pick('2026-03-12');

    expect(said).toEqual([jasmine.stringContaining('is not available')]);
  });

  it('give an error once, when the typing is over', async () => {
    const { picker, said } = await listenTo();
    await picker.close();
    await picker.type('11/31/2026');
    expect(said).toEqual([]);

    await picker.blur();
    expect(said).toEqual([jasmine.stringContaining('30 days')]);
  });
});
