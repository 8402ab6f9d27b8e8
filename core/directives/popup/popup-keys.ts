import { swallow } from '../../dom/swallow.js';

/** The keys that press a button, and those that scroll a popup. */
const PRESSING = /^(Enter| )$/;
const SCROLLING = /^(Arrow|Page|Home|End)/;

/** WebKitGTK gives Shift+Tab no name. */
export const isTab = ({ key, code }: KeyboardEvent) =>
  (key === 'Unidentified' ? code : key) === 'Tab';

/** Whether a key acts inside the calendar, and so must not also move a menu or a grid around it. */
export function isOwnKey(
  { key, target, ctrlKey, metaKey }: KeyboardEvent,
  isOpen: boolean,
): boolean {
  if (ctrlKey || metaKey) return false;
  const takesText = (target as Element).matches('input, select, textarea');
  return (
    PRESSING.test(key) ||
    (SCROLLING.test(key) && (isOpen || takesText)) ||
    (takesText && (key.length === 1 || /^(Backspace|Delete)$/.test(key)))
  );
}

/** Moves the focus for Tab in an open popup. Without a trap, Tab from the last stop is the page's. */
export function tabWithin(popup: HTMLElement, event: KeyboardEvent, isTrapped: boolean): void {
  const all = [...popup.querySelectorAll<HTMLElement>('*')];
  const stops = all.filter(isTabStop);
  if (event.shiftKey) stops.reverse();
  const from = event.target as HTMLElement;
  const isLast = from === stops.at(-1);
  if (isLast && !isTrapped && !event.shiftKey) return;
  event.stopPropagation();

  const next = stops.includes(from) && stops[stops.indexOf(from) + 1];
  // Safari's Tab passes buttons by. The browser alone knows the stops inside a control or a shadow root.
  const isSkipped =
    next &&
    next.matches('button, a, [type=checkbox]') &&
    !from.matches('[type^=date], [type=time]') &&
    !all.some(({ shadowRoot }) => shadowRoot);
  const target = isTrapped && (isLast || from === popup) ? stops[0] : isSkipped && next;
  if (!target) return;
  swallow(event);
  target.focus();
}

const isTabStop = (element: HTMLElement) =>
  element.tabIndex >= 0 &&
  !element.matches(':disabled, a:not([href])') &&
  (element.checkVisibility?.({ visibilityProperty: true }) ?? !!element.getClientRects().length);
