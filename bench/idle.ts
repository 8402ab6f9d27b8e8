/** How often the busy time is read. */
const POLL_MS = 125;
/** A page is idle once it has been all but still for this many polls: half a second. */
const QUIET_POLLS = 4;
/** What a blinking caret may cost in that time. */
const QUIET_BUSY_MS = 10;
const MAX_POLLS = 480;

/** A page's main thread. */
export interface MainThread {
  /** The milliseconds that it has spent in tasks so far, and how many of them went to DevTools. */
  read(): Promise<{ busy: number; inDevTools: number }>;
  wait(milliseconds: number): Promise<void>;
}

/** Runs an action, and gives the thread's busy time from then until the page is idle. */
export async function untilIdle<T>(
  thread: MainThread,
  action: () => Promise<T>,
): Promise<T & { idle: number }> {
  const before = await thread.read();
  const result = await action();
  const after = await thread.read();
  // The action itself runs as a DevTools command. After it, the only commands are these readings.
  const busySoFar = ({ busy, inDevTools }: typeof after) =>
    busy - before.busy - (inDevTools - after.inDevTools);
  const readings = [busySoFar(after)];
  while (readings.length <= MAX_POLLS) {
    await thread.wait(POLL_MS);
    const latest = busySoFar(await thread.read());
    const earlier = readings.at(-QUIET_POLLS);
    // The quiet time counts too, so that no small task is lost in it.
    if (earlier !== undefined && latest - earlier < QUIET_BUSY_MS) {
      return { ...result, idle: latest };
    }
    readings.push(latest);
  }
  throw new Error(`The page is still busy after ${(MAX_POLLS * POLL_MS) / 1000} s.`);
}
