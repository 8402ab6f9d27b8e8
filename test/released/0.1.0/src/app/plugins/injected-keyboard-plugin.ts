import { Injectable } from '@angular/core';
import type {
  DatepickerHooks,
  KeyboardShortcutContext,
  KeyboardShortcutHelp,
} from 'smk-datepicker';

/** Adds a key that picks the last day of the focused month. */
@Injectable({ providedIn: 'root' })
export class InjectedKeyboardPlugin implements DatepickerHooks {
  private readonly key = 'E';

  handleShortcut(event: KeyboardEvent, { focusedDate, select }: KeyboardShortcutContext): boolean {
    const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
    if (hasModifier || !focusedDate || event.key.toUpperCase() !== this.key) return false;

    // Day 0 of a month is the last day of the one before.
    select(new Date(focusedDate.getFullYear(), focusedDate.getMonth() + 1, 0));
    return true;
  }

  getShortcutHelp(): KeyboardShortcutHelp[] {
    return [{ key: this.key, description: 'Choose the last day of the month' }];
  }
}
