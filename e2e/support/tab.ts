import { eventually } from './picker-parts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Viewport {
  readonly width: number;
  readonly height: number;
}

/** What Playwright and WebDriver can both do with a page. Clicks and keys are real input. */
export interface Driver {
  /** Evaluates an expression in the page. */
  run(code: string): Promise<unknown>;
  click(point: Point): Promise<void>;
  press(chord: string): Promise<void>;
  screenshot(): Promise<Buffer>;
  /** Ends the visit, and gives the errors that the page had. */
  close(): Promise<readonly string[]>;
}

/** A running browser. */
export interface Engine {
  open(url: string, viewport: Viewport): Promise<Driver>;
  close(): Promise<void>;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Runs in the page, where it also searches the open shadow roots. */
function find(selector: string, root: ParentNode = document): HTMLElement | null {
  const shadows = [...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  return (
    root.querySelector(selector) ?? shadows.map((it) => find(selector, it)).find(Boolean) ?? null
  );
}

/** A page in any of the three engines. Elements are named by CSS selectors. */
export class Tab {
  constructor(readonly driver: Driver) {}

  /** Calls a function in the page, with the element if there is one. */
  read<T, A>(selector: string, read: (element: HTMLElement, arg: A) => T, arg?: A): Promise<T> {
    const args = `(${find})(${JSON.stringify(selector)}), ${JSON.stringify(arg)}`;
    // The compiler wraps named functions in `__name()`.
    return this.driver.run(`((__name) => (${read})(${args}))((it) => it)`) as Promise<T>;
  }

  /** Waits until there is such an element, or with `false` until there is none. */
  expect(selector: string, exists = true): Promise<void> {
    const describe = (found: boolean) => `${found ? 'some' : 'no'} ${selector}`;
    return eventually(
      async () => describe(await this.read(selector, (it) => !!it)),
      describe(exists),
    );
  }

  expectText(selector: string, text: string): Promise<void> {
    const textOf = (element: HTMLElement) =>
      (element instanceof HTMLInputElement ? element.value : element?.innerText)?.replace(
        /\s/g,
        ' ',
      );
    return eventually(() => this.read(selector, textOf), text);
  }

  style(selector: string, name: string): Promise<string> {
    return this.read(selector, (it, name) => getComputedStyle(it).getPropertyValue(name), name);
  }

  /** The element's box, in the viewport's pixels. */
  box(selector: string): Promise<Box> {
    return this.read(selector, (element) => {
      // A browser with no `currentCSSZoom` measures in the zoomed element's pixels, but for the scrolling.
      let zoom = 1;
      for (let it: Element | null = element; it && !it.currentCSSZoom; it = it.parentElement) {
        zoom *= parseFloat(getComputedStyle(it).zoom) || 1;
      }
      const { left, top, right, bottom } = element.getBoundingClientRect();
      const [[x1, x2], [y1, y2]] = [
        [left, right].map((x) => (x + scrollX) * zoom - scrollX),
        [top, bottom].map((y) => (y + scrollY) * zoom - scrollY),
      ];
      return { left: x1, top: y1, right: x2, bottom: y2 };
    });
  }

  /** Clicks an element's middle, once it has stopped moving. */
  async click(selector: string): Promise<void> {
    await this.expect(selector);
    let [before, box] = [undefined as Box | undefined, await this.box(selector)];
    while (JSON.stringify(before) !== JSON.stringify(box)) {
      await this.nextFrame();
      [before, box] = [box, await this.box(selector)];
    }
    await this.driver.click({ x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 });
  }

  async press(...chords: string[]): Promise<void> {
    for (const chord of chords) await this.driver.press(chord);
  }

  /** Waits until what is pending has been drawn. */
  async nextFrame(): Promise<void> {
    await this.driver.run('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  }
}
