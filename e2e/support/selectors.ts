/** A part of the picker that `host` finds. */
export const slot = (host: string, name: string) => `${host} [data-slot=${name}]`;

/** A day of March 2026, from the 10th on. */
export const day = (host: string, date: number) => `${host} [data-date="2026-03-${date}"]`;
