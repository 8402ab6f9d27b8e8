import { ComponentHarness, type ModifierKeys, parallel, type TestKey } from '@angular/cdk/testing';
import { CellHarness, type CellState } from './cell-harness.js';
import { PresetHarness } from './preset-harness.js';
import { has, slot } from './slot.js';

/** The calendar of a picker, open or inline. Dates are ISO days. */
export class CalendarHarness extends ComponentHarness {
  static hostSelector = '[data-view]';

  /** The current view: `day`, `month`, `quarter` or `year`. */
  async getView(): Promise<string | null> {
    return (await this.host()).getAttribute('data-view');
  }

  /** The name of each visible grid, such as "March 2026". */
  async getPeriods(): Promise<(string | null)[]> {
    const grids = await this.locatorForAll(slot('grid'))();
    return parallel(() => grids.map((grid) => grid.getAttribute('aria-label')));
  }

  /**
   * The last announcement for screen readers: the period, the start of a range, or why a pick was
   * rejected.
   */
  async getStatus(): Promise<string> {
    return (await this.locatorFor(slot('status'))()).text();
  }

  /** Goes to the previous page. */
  async previous(): Promise<void> {
    return this.press('prev');
  }

  /** Goes to the next page. */
  async next(): Promise<void> {
    return this.press('next');
  }

  /** Goes from days to months to years, and then back. */
  async switchView(): Promise<void> {
    return this.press('period');
  }

  /** Presses one of the calendar's buttons: `today`, `clear`, `apply`, `cancel` or `retry`. */
  async press(name: string): Promise<void> {
    return (await this.locatorFor(`button${slot(name)}`)()).click();
  }

  /** Presses "No start date" or "No end date", under `openRange`. */
  async toggleOpenEnd(end: 'start' | 'end'): Promise<void> {
    return this.press(`no-${end}`);
  }

  /** The end whose "No start date" or "No end date" button is pressed, if any. */
  async getOpenEnd(): Promise<'start' | 'end' | null> {
    for (const end of ['start', 'end'] as const) {
      if (await this.locatorForOptional(`${slot(`no-${end}`)}[aria-pressed="true"]`)()) return end;
    }
    return null;
  }

  /** The visible cells, or those in one state. */
  async getCells(state?: CellState): Promise<CellHarness[]> {
    return this.locatorForAll(CellHarness.with({ selector: state && `[data-${state}]` }))();
  }

  /** The dates of the visible cells, or of those in one state. */
  async getDates(state?: CellState): Promise<string[]> {
    const cells = await this.getCells(state);
    return parallel(() => cells.map((cell) => cell.getDate()));
  }

  /**
   * The cell that contains a day. It turns pages until the day is visible, and throws if a limit is
   * in the way. For a distant date, set `startAt` or type the date.
   */
  async getCell(day: string): Promise<CellHarness> {
    if (!/^\d{4}-\d\d-\d\d$/.test(day)) throw new Error(`"${day}" is not an ISO day.`);
    for (let side; (side = await this.#sideOf(day));) {
      const button = await this.locatorFor(slot(side))();
      if ((await has(button, 'aria-disabled')) || (await has(button, 'disabled'))) {
        throw new Error(`The calendar cannot go as far as ${day}.`);
      }
      await button.click();
    }
    const exact = await this.locatorForOptional(
      CellHarness.with({ selector: `[data-date="${day}"]` }),
    )();
    if (exact) return exact;
    const starts = await this.getDates();
    return (await this.getCells())[starts.filter((start) => start <= day).length - 1];
  }

  /** Finds the cell of a day as `getCell()` does, and clicks it. */
  async pick(day: string): Promise<void> {
    return (await this.getCell(day)).click();
  }

  /** The date of the cell that has the focus, if any. */
  async getFocusedDate(): Promise<string | null> {
    const cell = await this.locatorForOptional(CellHarness.with({ selector: '[tabindex="0"]' }))();
    return cell && (await (await cell.host()).isFocused()) ? cell.getDate() : null;
  }

  /** Presses a key on the cell that has the grid's tab stop. */
  async pressKey(key: TestKey | string, modifiers: ModifierKeys = {}): Promise<void> {
    return (await this.locatorFor(`${slot('cell')}[tabindex="0"]`)()).sendKeys(modifiers, key);
  }

  /** The states of the weekday checkboxes, in their order. */
  async getWeekdayStates(): Promise<(string | null)[]> {
    const boxes = await this.locatorForAll(slot('weekday-checkbox'))();
    return parallel(() => boxes.map((box) => box.getAttribute('data-state')));
  }

  /** Clicks the checkbox of a column, counted from 0. */
  async toggleWeekday(column: number): Promise<void> {
    const box = (await this.locatorForAll(slot('weekday-checkbox'))())[column];
    if (!box) throw new Error(`There is no weekday checkbox in column ${column}.`);
    return box.click();
  }

  /** The presets that this mode offers. */
  async getPresets(): Promise<PresetHarness[]> {
    return this.locatorForAll(PresetHarness)();
  }

  /** Presses the preset with a label. */
  async pickPreset(label: string | RegExp): Promise<void> {
    return (await this.locatorFor(PresetHarness.with({ label }))()).click();
  }

  /** Clicks "Compare with the previous period". */
  async toggleComparison(): Promise<void> {
    return (await this.locatorFor(slot('compare'))()).click();
  }

  async #sideOf(day: string): Promise<'prev' | 'next' | null> {
    const grids = await this.locatorForAll(slot('grid'))();
    const start = (await grids[0].getAttribute('data-start')) ?? day;
    const end = (await grids[grids.length - 1].getAttribute('data-end')) ?? day;
    return day < start ? 'prev' : day > end ? 'next' : null;
  }
}
