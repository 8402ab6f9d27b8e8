import { type BaseHarnessFilters, ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';
import { has, slot } from './slot.js';

/** The `data-*` states of a cell. */
export type CellState =
  | 'selected'
  | 'today'
  | 'outside'
  | 'weekend'
  | 'holiday'
  | 'disabled'
  | 'in-range'
  | 'range-start'
  | 'range-end'
  | 'preview'
  | 'comparison';

/** A day, month, quarter or year in a calendar. */
export class CellHarness extends ComponentHarness {
  static hostSelector = slot('cell');

  /** Finds cells by a selector or an ancestor. */
  static with(filters: BaseHarnessFilters = {}): HarnessPredicate<CellHarness> {
    return new HarnessPredicate(CellHarness, filters);
  }

  /** The cell's ISO day, or the first day of its period. */
  async getDate(): Promise<string> {
    const host = await this.host();
    return (await host.getAttribute('data-date')) ?? (await host.getAttribute('data-period')) ?? '';
  }

  /** What the cell shows. */
  async getText(): Promise<string> {
    return (await this.host()).text();
  }

  /** The name that assistive technology gets. */
  async getLabel(): Promise<string | null> {
    return (await this.host()).getAttribute('aria-label');
  }

  /** Why the cell is unavailable, its holiday, or a plugin's text. */
  async getTooltip(): Promise<string | null> {
    return (await this.host()).getAttribute('title');
  }

  /** Whether the cell has one of its `data-*` states. */
  async is(state: CellState): Promise<boolean> {
    return has(await this.host(), `data-${state}`);
  }

  /** Clicks the cell. */
  async click(): Promise<void> {
    return (await this.host()).click();
  }

  /** Moves the pointer over the cell. */
  async hover(): Promise<void> {
    return (await this.host()).dispatchEvent('pointerover');
  }
}
