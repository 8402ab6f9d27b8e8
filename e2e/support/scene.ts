import { eventually } from './picker-parts';
import type { Box, Point, Tab } from './tab';

export const FIELD = '[data-slot=field]';
export const TRIGGER = '[data-slot=trigger]';
export const POPUP = '[data-slot=popup]';

/** The gap that the generated stylesheets leave, in pixels. */
export const GAP = 4;
const SLACK = 1.5;

/** Draws a new field on e2e/surroundings/scene-page.ts. */
export async function showField(tab: Tab, field: 'date' | 'time', inputs: object = {}) {
  const detail = { field, inputs: { today: '2026-03-10', ...inputs } };
  await tab.read(
    'body',
    (_, detail) => dispatchEvent(new CustomEvent('scene', { detail })),
    detail,
  );
  await tab.nextFrame();
  await tab.expect(FIELD);
}

/** Moves the field to a spot in the viewport: 0 is the left or top edge, and 1 the opposite one. */
export async function moveField(tab: Tab, spot: Point, zoom = 1): Promise<void> {
  const { left, top, right, bottom } = await tab.box(FIELD);
  const { width, height } = await viewportOf(tab);
  const shift = {
    left: (spot.x * (width - right + left) - left) / zoom,
    top: (spot.y * (height - bottom + top) - top) / zoom,
  };
  await tab.read(
    '#content > *',
    ({ style }, shift) => {
      style.position = 'relative';
      style.left = `${parseFloat(style.left || '0') + shift.left}px`;
      style.top = `${parseFloat(style.top || '0') + shift.top}px`;
    },
    shift,
  );
}

/** The viewport without its scrollbars. */
export const viewportOf = (tab: Tab) =>
  tab.read('html', ({ clientWidth, clientHeight }) => ({
    width: clientWidth,
    height: clientHeight,
  }));

/** How far a popup is from each way of standing at its field. */
const offsetsOf = (popup: Box, field: Box, gap: number): Record<string, number> => ({
  below: popup.top - field.bottom - gap,
  above: field.top - popup.bottom - gap,
  'left-of': field.left - popup.right - gap,
  'right-of': popup.left - field.right - gap,
  left: popup.left - field.left,
  right: popup.right - field.right,
  top: popup.top - field.top,
  bottom: popup.bottom - field.bottom,
  centre: (popup.left + popup.right - field.left - field.right) / 2,
  middle: (popup.top + popup.bottom - field.top - field.bottom) / 2,
});

/**
 * Expects the popup to be whole in the viewport, on one side of its field and aligned with it:
 * `below left` is a gap below the field, with their left edges flush.
 */
export function expectPlace(tab: Tab, place: string, gap = GAP): Promise<void> {
  return eventually(async () => {
    await tab.expect(POPUP);
    const [popup, field] = [await tab.box(POPUP), await tab.box(FIELD)];
    const { width, height } = await viewportOf(tab);
    const offsets = offsetsOf(popup, field, gap);
    const isThere = place.split(' ').every((name) => Math.abs(offsets[name]) < SLACK);
    const overflow = Math.max(-popup.left, -popup.top, popup.right - width, popup.bottom - height);
    return isThere && overflow < SLACK ? place : JSON.stringify({ popup, field, width, height });
  }, place);
}
