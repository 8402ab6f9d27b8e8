import type { Selectors } from './contenders';

/** Milliseconds from an action until its result is laid out, and until that is painted. */
export interface Timing {
  readonly laidOut: number;
  readonly painted: number;
}

/** What works the picker. */
export type Pointer = 'mouse' | 'finger';

interface RunningApp {
  tick(): void;
  replaceFields(count: number): void;
}

/** Set by app/form.ts. */
declare const startApp: (count: number) => Promise<RunningApp>;

export type Probe = ReturnType<typeof createProbe>;

/**
 * Works a picker from inside its page, the same way for every contender. Its source is sent to the
 * browser, so it can use nothing from outside its own body.
 */
export function createProbe(selectors: Selectors) {
  let app: RunningApp;

  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  const frame = () => new Promise((done) => requestAnimationFrame(done));
  const task = () =>
    new Promise((done) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = done;
      port2.postMessage(0);
    });

  function one(selector: string): HTMLElement {
    const [element] = all(selector);
    if (!element) throw new Error(`Nothing matches ${selector}.`);
    return element;
  }

  /** Times an action, with change detection and layout, until its result is on the page. */
  async function step(act: () => unknown, isDone: () => boolean): Promise<Timing> {
    const start = performance.now();
    await act();
    for (let deadline; ;) {
      app.tick();
      document.body.getBoundingClientRect();
      const laidOut = performance.now() - start;
      if (isDone()) {
        await frame();
        await task();
        return { laidOut, painted: performance.now() - start };
      }
      deadline ??= laidOut + 20_000;
      if (laidOut > deadline) throw new Error(`Never true for ${selectors.day}: ${isDone}`);
      // The picker is waiting for a timer, a frame or a chunk.
      await task();
    }
  }

  const press: Record<Pointer, (element: HTMLElement) => void> = {
    // A mouse click focuses a button, so work that a picker starts on focus is timed too.
    mouse(element) {
      element.focus();
      element.click();
    },
    // No hover or focus announces it.
    finger(element) {
      const init = { bubbles: true, cancelable: true, composed: true, pointerType: 'touch' };
      element.dispatchEvent(new PointerEvent('pointerdown', { ...init, isPrimary: true }));
      element.dispatchEvent(new PointerEvent('pointerup', { ...init, isPrimary: true }));
      element.dispatchEvent(new PointerEvent('click', { ...init, detail: 1 }));
    },
  };

  function click(pointer: Pointer, selector: string, isDone: () => boolean): Promise<Timing> {
    const element = one(selector);
    return step(() => press[pointer](element), isDone);
  }

  const daysShown = () => all(selectors.day).filter((day) => day.checkVisibility());
  const daysMarkup = () => all(selectors.day).reduce((text, day) => text + day.outerHTML, '');
  const open = (pointer: Pointer) =>
    click(pointer, selectors.trigger, () => daysShown().length >= 28);

  return {
    open,

    start: (count: number) =>
      step(
        async () => (app = await startApp(count)),
        () => all('form > div').length === count,
      ),

    nextMonth(pointer: Pointer) {
      const names = () => String(all(selectors.day).map((day) => day.ariaLabel ?? day.textContent));
      const before = names();
      return click(pointer, selectors.next, () => names() !== before && daysShown().length >= 28);
    },

    /** Only for our own picker: starts a range, for `hover` to preview. */
    startRange(day: string) {
      const before = daysMarkup();
      return click('mouse', `[data-date="${day}"]`, () => daysMarkup() !== before);
    },

    hover(day: string) {
      const cell = one(`[data-date="${day}"]:not([data-outside])`);
      const before = all('[data-preview]').length;
      return step(
        () => {
          for (const type of ['pointerover', 'pointerenter', 'pointermove']) {
            const bubbles = type !== 'pointerenter';
            cell.dispatchEvent(new PointerEvent(type, { bubbles, pointerType: 'mouse' }));
          }
        },
        () => all('[data-preview]').length !== before,
      );
    },

    /** Only for our `--vertical` picker: scrolls until a day is at the top, a step in each frame. */
    async scrollTo(day: string, pixels: number) {
      const months = one('[data-slot=months]');
      const isThere = () => {
        const cell = months.querySelector(`[data-date="${day}"]`);
        return cell && cell.getBoundingClientRect().top <= months.getBoundingClientRect().top;
      };
      const frames: number[] = [];
      await frame();
      await task();
      while (!isThere()) {
        const [start, from] = [performance.now(), months.scrollTop];
        months.scrollTop += pixels;
        if (months.scrollTop === from) throw new Error(`The months end before ${day}.`);
        await frame();
        await task();
        frames.push(performance.now() - start);
      }
      return { frames };
    },

    /** Creates a field, opens it, and destroys it while it is open. */
    async cycle(times: number) {
      for (let done = 0; done < times; done++) {
        await open('mouse');
        await step(
          () => app.replaceFields(1),
          () => daysShown().length === 0,
        );
      }
    },
  };
}
