import { signal, type Type } from '@angular/core';

/** Imports the module whose one export is a picker's panel: `() => import('./datepicker-panel')`. */
export type PanelLoader = () => Promise<Readonly<Record<string, unknown>>>;

const CHUNKS = /* @__PURE__ */ new WeakMap<PanelLoader, PanelChunk>();

/** The chunk of one loader, which all pickers of its component share. */
export function chunkOf(loader: PanelLoader): PanelChunk {
  if (!CHUNKS.has(loader)) CHUNKS.set(loader, new PanelChunk(loader));
  return CHUNKS.get(loader)!;
}

/** A panel's code, on its way from the network. */
export class PanelChunk {
  readonly #loader: PanelLoader;
  readonly #component = signal<Type<unknown> | undefined>(undefined);
  #request?: Promise<void>;
  #failures = 0;

  readonly component = this.#component.asReadonly();

  constructor(loader: PanelLoader) {
    this.#loader = loader;
  }

  /** Fetches it before anyone waits. A failure is not told, and only `load()` tries again. */
  prefetch(): void {
    if (!this.#failures) this.load().catch(() => undefined);
  }

  /** Fetches it once. After a failure, the next call tries again. */
  load(): Promise<void> {
    return (this.#request ??= this.#import().then(
      (module) => this.#component.set(Object.values(module)[0] as Type<unknown>),
      (cause) => {
        this.#request = undefined;
        this.#failures++;
        throw cause;
      },
    ));
  }

  /** Firefox remembers that an address has failed. Its error names it, and a query makes it new. */
  #import(): ReturnType<PanelLoader> {
    return this.#loader().catch((cause) => {
      const address = /dynamically imported module: (\S+)$/.exec(String(cause))?.[1];
      if (!address || !this.#failures) throw cause;
      const url = new URL(address);
      url.searchParams.set('retry', String(this.#failures));
      return import(/* @vite-ignore */ /* webpackIgnore: true */ url.href);
    });
  }
}
