import { setTimeout } from 'node:timers/promises';

/** Not a speed check: long enough for a busy machine, and still an end to a hang. */
const LIMIT_MS = 90_000;

/** Waits for something to hold, and throws with its name if it never does. */
export async function until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  const end = Date.now() + LIMIT_MS;
  while (!(await holds())) {
    if (Date.now() > end) throw new Error(`Gave up waiting for ${what}.`);
    await setTimeout(50);
  }
}
