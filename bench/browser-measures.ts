import type { App } from './build-app';
import { OURS, type Selectors } from './contenders';
import type { Timing } from './probe';
import { median } from './samples';
import { type Session, inSession } from './session';

const CPU_SLOWDOWN = 4;

/** Lets the page go idle, as it does before a person clicks, and lets animations end. */
const pause = ({ page }: Session, milliseconds = 500) => page.waitForTimeout(milliseconds);

function slowed<T>(app: App, selectors: Selectors, measure: (session: Session) => Promise<T>) {
  return inSession(app, selectors, async (session) => {
    // A new process is still busy with its own start.
    await pause(session);
    await session.devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
    return measure(session);
  });
}

const medianTiming = (timings: readonly Timing[]): Timing => ({
  laidOut: median(timings.map(({ laidOut }) => laidOut)),
  painted: median(timings.map(({ painted }) => painted)),
});

/** A new page's start with one picker, its first opening, and the median of twelve month steps. */
export function openAndStep(app: App, selectors: Selectors) {
  return slowed(app, selectors, async (session) => {
    const start = await session.probe.evaluate((it) => it.start(1));
    await pause(session);
    const open = await session.probe.evaluate((it) => it.open());
    await pause(session);
    const steps: Timing[] = [];
    for (let month = 0; month < 12; month++) {
      steps.push(await session.probe.evaluate((it) => it.nextMonth()));
      await pause(session, 100);
    }
    return { start, open, next: medianTiming(steps) };
  });
}

/** Bootstrapping a form of closed pickers. */
export function startClosed(app: App, selectors: Selectors, count: number): Promise<Timing> {
  return slowed(app, selectors, ({ probe }) => probe.evaluate((it, n) => it.start(n), count));
}

/** Showing twelve months, and the median move of a range's preview by a month. */
export function hoverOverYear(app: App) {
  return slowed(app, OURS, async (session) => {
    const start = await session.probe.evaluate((it) => it.start(1));
    await session.probe.evaluate((it) => it.startRange('2031-01-10'));
    const moves: Timing[] = [];
    for (let month = 1; month <= 12; month++) {
      await pause(session, 100);
      const day = `2031-${String(month).padStart(2, '0')}-20`;
      moves.push(await session.probe.evaluate((it, to) => it.hover(to), day));
    }
    return { start, hover: medianTiming(moves) };
  });
}

/** Bytes by which the JavaScript heap grows over open-and-destroy cycles, after a warm-up. */
export function heapGrowth(app: App, selectors: Selectors, cycles: number): Promise<number> {
  return inSession(app, selectors, async (session) => {
    const heapAfter = async (times: number) => {
      await session.probe.evaluate((it, n) => it.cycle(n), times);
      await pause(session);
      await session.devtools.send('HeapProfiler.collectGarbage');
      return (await session.devtools.send('Runtime.getHeapUsage')).usedSize;
    };
    await session.probe.evaluate((it) => it.start(1));
    const before = await heapAfter(50);
    return (await heapAfter(cycles)) - before;
  });
}
