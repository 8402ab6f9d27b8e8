import axe from 'axe-core';
import { renderField, renderTimed } from './time.fixture';

async function violationsIn(element: HTMLElement) {
  await Promise.all(document.getAnimations().map(({ finished }) => finished));
  const { violations } = await axe.run(element);
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

describe('axe finds nothing', () => {
  for (const colorScheme of ['light', 'dark']) {
    const style = `color-scheme: ${colorScheme}; background: Canvas`;

    it(`in a ${colorScheme} time field: closed, open and invalid`, async () => {
      const { field, element } = await renderField({ value: '2026-03-04T09:00' });
      element.style.cssText = style;
      expect(await violationsIn(element)).toEqual([]);
      await field.open();
      expect(await violationsIn(element)).toEqual([]);
      await field.enterText('soon');
      expect(await violationsIn(element)).toEqual([]);
    });

    it(`in a ${colorScheme} range with times`, async () => {
      const { time, element } = await renderTimed({ mode: 'range' });
      element.style.cssText = style;
      await (await time('End time')).open();
      expect(await violationsIn(element)).toEqual([]);
    });
  }
});
