import type { Page } from 'playwright-core';
import { expectFocus, partsOf } from './support/picker-parts';
import { usePages } from './support/surroundings';

/** What Chromium itself gives assistive technology: each node's role, name and properties. */
async function treeOf(page: Page): Promise<Record<string, unknown>[]> {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  return nodes
    .filter(({ ignored }) => !ignored)
    .map(({ role, name, description, value, properties = [] }) => ({
      ...Object.fromEntries(properties.map(({ name, value }) => [name, value.value])),
      role: role?.value,
      name: name?.value,
      description: description?.value,
      value: value?.value,
    }));
}

async function expectNodes(page: Page, ...nodes: Record<string, unknown>[]): Promise<void> {
  const tree = await treeOf(page);
  for (const node of nodes) {
    const namesakes = tree.filter(({ role }) => role === node['role']);
    expect(namesakes).toContain(jasmine.objectContaining(node));
  }
}

describe("Chromium's accessibility tree", () => {
  const openPage = usePages();

  it('has each field once, with its name and states, and its button', async () => {
    const page = await openPage('form');
    await expectNodes(
      page,
      { role: 'textbox', name: 'Due', required: true, invalid: 'false' },
      { role: 'combobox', name: 'Call', hasPopup: 'dialog', expanded: false },
      {
        role: 'button',
        name: 'Choose date',
        description: 'Due',
        hasPopup: 'dialog',
        expanded: false,
      },
    );
    const textboxes = (await treeOf(page)).filter(({ role }) => role === 'textbox');
    expect(textboxes.map(({ name }) => name)).toEqual(['Due', 'Since']);
  });

  it('describes an invalid field by its error', async () => {
    const page = await openPage('form');
    const { input, slot } = partsOf(page, '#due');
    await input.fill('11/31/2026');
    await input.blur();
    await slot('error').waitFor();

    const description = jasmine.stringContaining('30 days');
    await expectNodes(page, { role: 'textbox', name: 'Due', invalid: 'true', description });
  });

  it('has the open popup as a modal dialog with a named grid', async () => {
    const page = await openPage('form');
    const { trigger, day } = partsOf(page, '#due');
    await trigger.click();
    await expectFocus(day(10));

    await expectNodes(
      page,
      { role: 'dialog', name: 'Due', modal: true },
      { role: 'button', name: 'Previous month' },
      { role: 'button', name: 'March 2026, choose a month' },
      { role: 'grid', name: 'March 2026', multiselectable: false },
      { role: 'columnheader', name: 'Sunday' },
      { role: 'gridcell', name: 'Tuesday, March 10, 2026', focused: true, selected: false },
    );
  });

  it("has an inline range as a named group, with its ends and each day's state", async () => {
    await expectNodes(
      await openPage('form'),
      { role: 'group', name: 'Trip' },
      { role: 'grid', name: 'March 2026', multiselectable: true },
      { role: 'gridcell', name: 'Tuesday, March 10, 2026, Start date', selected: true },
      { role: 'gridcell', name: 'Wednesday, March 11, 2026', selected: true },
      { role: 'gridcell', name: 'Thursday, March 12, 2026, End date', selected: true },
      {
        role: 'gridcell',
        name: 'Saturday, March 28, 2026',
        disabled: true,
        focusable: true,
        description: jasmine.stringContaining('is not available'),
      },
    );
  });
});
