import { TestKey } from '@angular/cdk/testing';
import { renderPicker, type Setup } from '../picker-page.fixture';

const LIVE = ':is([aria-live], [role=status], [role=alert]):not([aria-live=off])';

const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
/** Timers run in order, so these end after both waits of any announcement. */
const pause = () => wait(250).then(() => wait(650));

/** Opens a picker. `heard()` gives each text that a live region got since it was last called. */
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
  const heardExactly = () => pause().then(() => said.splice(0));
  const heard = async () => (await heardExactly()).map((text) => text.trim());
  return { ...page, calendar, heard, heardExactly };
}

describe('Announcements', () => {
  it('name a new month once, however it was reached', async () => {
    const { calendar, heard } = await listenTo();
    await calendar.next();
    expect(await heard()).toEqual(['April 2026']);

    await calendar.pressKey(TestKey.PAGE_DOWN);
    expect(await heard()).toEqual(['May 2026']);
  });

  it('are made inside the popup, which as a modal dialog hides the rest', async () => {
    const { calendar, heard, slot } = await listenTo();
    await calendar.next();
    await heard();

    const texts = Array.from(slot('popup').querySelectorAll(LIVE), (it) => it.textContent.trim());
    expect(texts).toContain('April 2026');
  });

  it('name only the last of the months that were paged through at once', async () => {
    const { heard, slot, fixture } = await listenTo();
    for (let count = 0; count < 3; count++) {
      slot('next').click();
      fixture.detectChanges();
    }

    expect(await heard()).toEqual(['June 2026']);
  });

  it('give the date when a new page leaves the focus on the same cell', async () => {
    const { calendar, heard } = await listenTo({ value: new Date(2026, 1, 10) });
    const cell = document.activeElement;
    await calendar.pressKey(TestKey.PAGE_DOWN);

    expect(document.activeElement).toBe(cell);
    expect(await heard()).toEqual(['Tuesday, March 10, 2026, Today']);
  });

  it('are silent on opening, and while the focus moves within a month', async () => {
    const { calendar, heard } = await listenTo();
    await calendar.pressKey(TestKey.DOWN_ARROW);

    expect(await heard()).toEqual([]);
  });

  it('give a pick that closes the popup, once', async () => {
    const { calendar, heard } = await listenTo();
    await calendar.pick('2026-03-12');

    expect(await heard()).toEqual(['March 12, 2026, Selected']);
  });

  it("name a range's start, and then the range", async () => {
    const { calendar, heard } = await listenTo({ mode: 'range' });
    await calendar.pick('2026-03-12');
    await calendar.pressKey(TestKey.RIGHT_ARROW);
    expect(await heard()).toEqual(['Start: March 12, 2026. Now choose the end.']);

    await calendar.pick('2026-03-14');
    expect(await heard()).toEqual(['March 12, 2026 – March 14, 2026, Selected']);
  });

  it("give a preset's range", async () => {
    const { heard, root } = await listenTo({ mode: 'range', extras: true });
    const buttons = Array.from(root.querySelectorAll('button'));
    buttons.find((button) => button.textContent.includes('Last 7 days'))!.click();

    expect(await heard()).toEqual(['March 4, 2026 – March 10, 2026, Selected']);
  });

  it('give only the picked day of a list, and whether it is now selected', async () => {
    const { calendar, heard } = await listenTo({ mode: 'multiple', value: [new Date(2026, 2, 2)] });
    await calendar.pick('2026-03-12');
    expect(await heard()).toEqual(['March 12, 2026, Selected']);

    await calendar.pick('2026-03-12');
    expect(await heard()).toEqual(['March 12, 2026, Not selected']);
  });

  it('say why a pick was refused each time, in a text that differs from the last', async () => {
    const { calendar, heardExactly } = await listenTo({ disabledDates: ['2026-03-12'] });
    await calendar.pick('2026-03-12');
    const first = await heardExactly();
    await calendar.pick('2026-03-12');
    const second = await heardExactly();

    for (const texts of [first, second]) {
      expect(texts).toEqual([jasmine.stringContaining('is not available')]);
    }
    expect(second).not.toEqual(first);
  });

  it('give an error once, when the typing is over', async () => {
    const { picker, heard } = await listenTo();
    await picker.close();
    await picker.type('11/31/2026');
    expect(await heard()).toEqual([]);

    await picker.blur();
    expect(await heard()).toEqual([jasmine.stringContaining('30 days')]);
  });
});
