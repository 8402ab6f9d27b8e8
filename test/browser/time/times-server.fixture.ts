/** A loader whose requests the spec answers. */
export function timesServer() {
  const requests: { day: string; abort: AbortSignal; reply(times: unknown): void; fail(): void }[] =
    [];
  const load = (day: string, abort: AbortSignal) =>
    new Promise<never>((resolve, reject) => {
      requests.push({ day, abort, reply: resolve as never, fail: () => reject(Error('offline')) });
    });
  return { load, requests, days: () => requests.map(({ day }) => day) };
}

/** Lets a request start, or its reply arrive. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));
