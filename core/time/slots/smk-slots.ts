import {
  afterRenderEffect,
  computed,
  Directive,
  input,
  linkedSignal,
  untracked,
} from '@angular/core';
import { PickerDirective } from '../../directives/popup/picker-directive.js';
import { swallow } from '../../dom/swallow.js';
import { chordOf } from '../../state/chord.js';
import type { SlotGrid } from './slot-grid.js';

const ROWS_IN_A_PAGE = 5;

/** How many places each key moves by, in a grid with some columns that runs left to right. */
const movesIn = (columns: number): Readonly<Record<string, number | undefined>> => ({
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -columns,
  ArrowDown: columns,
  PageUp: -columns * ROWS_IN_A_PAGE,
  PageDown: columns * ROWS_IN_A_PAGE,
  Home: -Infinity,
  End: Infinity,
});

/** The list of a day's slots: one tab stop, with the arrow keys following the layout. */
@Directive({
  selector: '[smkSlots]',
  host: {
    'data-slot': 'slots',
    role: 'listbox',
    // A browser's translation would replace the text nodes, and old times would stay.
    translate: 'no',
    // Browsers make a scrolling box a tab stop.
    tabindex: '-1',
    '[attr.aria-label]': 'smkSlots().label()',
    '[attr.aria-readonly]': 'controller.readonly() || null',
    '(keydown)': 'press($event)',
  },
})
export class SmkSlots extends PickerDirective {
  /** The result of `injectSlotGrid()`. */
  readonly smkSlots = input.required<SlotGrid>();

  /** The slot to begin on: the selected one, or the first that is free. */
  readonly #first = computed(() => {
    const { slots, selected } = this.smkSlots();
    return (selected() ?? slots().find(({ refusal }) => !refusal) ?? slots()[0])?.start;
  });
  /** @internal The start of the slot that is the tab stop. */
  readonly active = linkedSignal<readonly number[], number>({
    source: () =>
      this.smkSlots()
        .slots()
        .map(({ start }) => start),
    computation: (starts, previous) =>
      previous && starts.includes(previous.value) ? previous.value : untracked(this.#first),
  });

  constructor() {
    super();
    const day = computed(() => this.smkSlots().label());
    afterRenderEffect(() => day() && untracked(() => this.#reveal()));
  }

  /** @internal */
  protected press(event: KeyboardEvent): void {
    const options = this.#options();
    const from = options.indexOf(event.target as HTMLElement);
    const columns = options.filter(({ offsetTop }) => offsetTop === options[0].offsetTop).length;
    const chord = chordOf(event);
    const by = movesIn(columns)[chord];
    if (from < 0 || !by) return;
    swallow(event);
    const isMirrored =
      /Left|Right/.test(chord) && getComputedStyle(this.element).direction === 'rtl';
    const to = from + (isMirrored ? -by : by);
    // Up in the first row stays in its column.
    if (chord !== 'ArrowUp' || to >= 0) {
      options[Math.max(0, Math.min(options.length - 1, to))].focus();
    }
  }

  #options(): HTMLElement[] {
    return [...this.element.querySelectorAll<HTMLElement>('[role=option]')];
  }

  /** Scrolls the list to the tab stop. On a phone the popup scrolls too, to the slots below the days. */
  #reveal(): void {
    const list = this.element;
    const option = this.#options().find(({ tabIndex }) => !tabIndex);
    if (!option) return;
    const top = option.getBoundingClientRect().top - list.getBoundingClientRect().top;
    list.scrollTop += top - (list.clientHeight - option.offsetHeight) / 2;
    const isByFinger = !this.elements.focusVisible();
    const isWanted = isByFinger && !this.smkSlots().selected();
    if (isWanted && list.closest('[data-sheet]')) list.scrollIntoView?.({ block: 'nearest' });
  }
}
