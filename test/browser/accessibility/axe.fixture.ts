import axe from 'axe-core';

const TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

/** What axe finds wrong in an element, one line for each fault. */
export async function violationsIn(element: HTMLElement): Promise<string[]> {
  // Colours are measured at rest, not halfway through a fade.
  for (const animation of document.getAnimations()) animation.finish();
  const { violations } = await axe.run(element, {
    runOnly: TAGS,
    resultTypes: ['violations'],
    // Landmarks are the page's business.
    rules: { region: { enabled: false } },
  });
  return violations.map(({ id, nodes: [node] }) => `${id}: ${node.html} ${node.failureSummary}`);
}

/** Gives an element a page's colours in one scheme. */
export function paint(element: HTMLElement, scheme: string): void {
  element.style.cssText = `color-scheme:${scheme};background:Canvas;color:CanvasText;min-height:40rem`;
}
