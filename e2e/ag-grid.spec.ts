import { day, slot } from './support/selectors';
import { BUILDS } from './support/surroundings';
import type { Tab } from './support/tab';
import { ENGINES, useTabs } from './support/use-tabs';

for (const engine of ENGINES) {
  describe(`The cell editor for AG Grid in ${engine}`, () => {
    const openTab = useTabs(engine);
    const cell = '[row-index="0"] [col-id=due]';

    async function edit() {
      const tab = await openTab('grid', BUILDS[1]);
      await tab.click(cell);
      await tab.press('Enter');
      await tab.expect(`${slot(cell, 'input')}:focus`);
      return tab;
    }

    async function type(tab: Tab, text: string) {
      await tab.read(slot(cell, 'input'), (input) => (input as HTMLInputElement).select());
      await tab.press(...text);
    }

    it('saves a day that is picked with keys', async () => {
      const tab = await edit();
      await tab.press('Alt+ArrowDown');
      await tab.expect(`${day(cell, 10)}:focus`);
      await tab.press('Shift+Tab', 'Tab', 'ArrowDown', 'Enter');
      await tab.expectText(cell, '2026-03-17');
      await tab.expect(`${cell}:focus`);
    });

    it('saves a day that is clicked outside the grid', async () => {
      const tab = await edit();
      await tab.click(slot(cell, 'trigger'));
      await tab.click(day(cell, 31));
      await tab.expectText(cell, '2026-03-31');
    });

    it('saves typed text, and drops text that is no date', async () => {
      const tab = await edit();
      await type(tab, '4/2/26');
      await tab.press('Enter');
      await tab.expectText(cell, '2026-04-02');

      await tab.press('Enter');
      await tab.expect(`${slot(cell, 'input')}:focus`);
      await type(tab, 'soon');
      await tab.press('Tab');
      await tab.expectText(cell, '2026-04-02');
    });

    it('closes the popup on Escape, and cancels on the next', async () => {
      const tab = await edit();
      await type(tab, '4/2/2026');
      await tab.press('Alt+ArrowDown');
      await tab.expect(`${slot(cell, 'cell')}:focus`);
      await tab.press('Escape');
      await tab.expect(`${slot(cell, 'input')}:focus`);
      await tab.press('Escape');
      await tab.expectText(cell, '2026-03-10');
    });
  });
}
