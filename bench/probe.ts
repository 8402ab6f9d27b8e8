import type { Selectors } from './contenders';

/** Milliseconds from an action until its result is laid out, and until that is painted. */
export interface Timing {
  readonly laidOut: number;
  readonly painted: number;
}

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

  /** A mouse click focuses a button, so work that a picker starts on focus is timed too. */
  function click(selector: string, isDone: () => boolean): Promise<Timing> {
    const element = one(selector);
    return step(() => {
      element.focus();
      element.click();
    }, isDone);
  }

  const daysShown = () => all(selectors.day).filter((day) => day.checkVisibility());
  const daysMarkup = () => all(selectors.day).reduce((text, day) => text + day.outerHTML, '');
  const open = () => click(selectors.trigger, () => daysShown().length >= 28);

  return {
    open,

    start: (count: number) =>
      step(
        async () => (app = await startApp(count)),
        () => all('form > div').length === count,
      ),

    nextMonth() {
      const names = () => String(all(selectors.day).map((day) => day.ariaLabel ?? day.textContent));
      const before = names();
      return click(selectors.next, () => names() !== before && daysShown().length >= 28);
    },

    /** Only for our own picker: starts a range, for `hover` to preview. */
    startRange(day: string) {
      const before = daysMarkup();
      return click(`[data-date="${day}"]`, () => daysMarkup() !== before);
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

    /** Creates a field, opens it, and destroys it while it is open. */
    async cycle(times: number) {
      for (let done = 0; done < times; done++) {
        await open();
        await step(
          () => app.replaceFields(1),
          () => daysShown().length === 0,
        );
      }
    },
  };
}
