let ids = 0;

/** A server's ids differ from the browser's, as they stay in a part that is not hydrated yet. */
export const newId = (): string => `smk-${globalThis.document ? '' : 's'}${ids++}`;
