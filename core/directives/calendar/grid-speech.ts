import { signal } from '@angular/core';

/** Follows the keys and the focus in a calendar, so that Orca says the focused cell, and only that. */
export class GridSpeech {
  /**
   * Whether only the active cell may have `aria-selected`. In Firefox, a change of a grid's selection
   * takes Orca from the focused cell to the first selected one. Giving the attribute back is such a
   * change too, so this lasts from a key until a pointer is used or the focus leaves the calendar.
   */
  readonly hidesSelection = signal(false);
  /** Whether the last key picked the focused cell. That is announced, so the cell need not say it. */
  readonly justPicked = signal(false);
  #mark?: HTMLElement;

  keyUsed({ key }: KeyboardEvent): void {
    this.hidesSelection.set(/X11.*Firefox/.test(navigator.userAgent));
    this.justPicked.set(key === 'Enter' || key === ' ');
  }

  pointerUsed(): void {
    this.hidesSelection.set(false);
  }

  focusMoved(isInCalendar: boolean): void {
    this.justPicked.set(false);
    if (!isInCalendar) this.hidesSelection.set(false);
  }

  /**
   * Orca reads a cell's text, such as "21", in place of its name, unless the cell holds an element
   * with a role. So an empty one goes with the focus.
   */
  cellFocused(cell: HTMLElement): void {
    const mark = (this.#mark ??= cell.ownerDocument.createElement('span'));
    mark.setAttribute('role', 'group');
    // With no box, it takes no room whatever the page's styles say, and its move needs no layout.
    mark.style.cssText = 'display:contents';
    cell.append(mark);
  }
}
