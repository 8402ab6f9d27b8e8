/** A stylesheet that places the popup by itself sets this to `css`. */
const PLACED_BY = '--smk-placed-by';

/** What the core sets where no stylesheet places the popup. */
const BOX = {
  position: 'fixed',
  inset: 'auto',
  'box-sizing': 'border-box',
  'max-width': '100vw',
  overflow: 'auto',
  'position-visibility': 'always',
};

/**
 * The styles that place one popup. A stylesheet that takes over gets each as a custom property, such
 * as `--smk-inset`, and so can overrule it. They are set one by one, which a strict policy allows.
 */
export class PopupStyles {
  /** Whether the stylesheet applies the positions. */
  readonly inStylesheet: boolean;
  readonly isRightToLeft: boolean;
  readonly #style: CSSStyleDeclaration;
  /** Each property that was set, with the element's own value from before. */
  readonly #own = new Map<string, string>();

  constructor(popup: HTMLElement) {
    // All is read before anything is written, so that styles are worked out only once more.
    const computed = getComputedStyle(popup);
    const { whiteSpace, direction } = computed;
    this.isRightToLeft = direction === 'rtl';
    this.#style = popup.style;
    this.inStylesheet = computed.getPropertyValue(PLACED_BY).trim() === 'css';
    // A list of times inside the popup would inherit it, and has a stylesheet of its own.
    this.#write(PLACED_BY, 'initial');
    if (this.inStylesheet) return;
    // A table cell's `nowrap` would cut long messages off.
    if (/^(nowrap|pre)$/.test(whiteSpace)) this.#write('white-space', 'normal');
    this.set(BOX);
  }

  /** Sets properties. Those with no value are left to the stylesheet. */
  set(styles: Record<string, string | false | undefined>): void {
    for (const [name, value] of Object.entries(styles)) {
      if (this.inStylesheet) this.#write(`--smk-${name}`, value || 'initial');
      else if (value) this.#write(name, value);
    }
  }

  restore(): void {
    for (const [name, value] of this.#own) this.#style.setProperty(name, value);
  }

  #write(name: string, value: string): void {
    if (!this.#own.has(name)) this.#own.set(name, this.#style.getPropertyValue(name));
    this.#style.setProperty(name, value);
  }
}
