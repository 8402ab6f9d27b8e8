import type { App } from './build-app';
import { NO_PICKER, OURS, type Selectors } from './contenders';
import { untilIdle } from './idle';
import type { Pointer, Timing } from './probe';
import { median } from './median';
import { type Session, inSession } from './session';

const CPU_SLOWDOWN = 4;
const MONTHS = 12;
/** About a row of days in each frame. */
const SCROLL_STEP_PX = 40;

/** Lets the page go idle, as it does before a person clicks, and lets animations end. */
const pause = ({ page }: Session, milliseconds = 500) => page.waitForTimeout(milliseconds);

function slowed<T>(app: App, selectors: Selectors, measure: (session: Session) => Promise<T>) {
  return inSession(app, selectors, async (session) => {
    // A new process is still busy with its own start.
    await pause(session);
    await session.devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
    await session.devtools.send('Performance.enable');
    return measure(session);
  });
}

/** Adds `idle` to an action's result: the main thread's busy time until nothing more runs. */
function withIdle<T>(session: Session, action: () => Promise<T>) {
  const read = async () => {
    const { metrics } = await session.devtools.send('Performance.getMetrics');
    const milliseconds = (metric: string) => {
      const seconds = metrics.find(({ name }) => name === metric)?.value;
      if (seconds === undefined) throw new Error(`This browser reports no ${metric}.`);
      return seconds * 1000;
    };
    return {
      busy: milliseconds('TaskDuration'),
      inDevTools: milliseconds('DevToolsCommandDuration'),
    };
  };
  return untilIdle({ read, wait: (milliseconds) => pause(session, milliseconds) }, action);
}

const startIn = (session: Session, count: number) =>
  withIdle(session, () => session.probe.evaluate((it, n) => it.start(n), count));

const medianTiming = (timings: readonly Timing[]): Timing => ({
  laidOut: median(timings.map(({ laidOut }) => laidOut)),
  painted: median(timings.map(({ painted }) => painted)),
});

/** A new page's start with one picker, its first opening, and the median of twelve month steps. */
export function openAndStep(app: App, selectors: Selectors, pointer: Pointer) {
  return slowed(app, selectors, async (session) => {
    const { probe } = session;
    const start = await startIn(session, 1);
    const open = await withIdle(session, () => probe.evaluate((it, by) => it.open(by), pointer));
    const steps: Timing[] = [];
    for (let month = 0; month < MONTHS; month++) {
      if (month) await pause(session, 50);
      steps.push(await probe.evaluate((it, by) => it.nextMonth(by), pointer));
    }
    return { start, open, next: medianTiming(steps) };
  });
}

/** Bootstrapping a form of closed pickers. */
export function startClosed(app: App, count: number) {
  return slowed(app, NO_PICKER, (session) => startIn(session, count));
}

/** Scrolling through a year: the busy time for each month, and the longest frame. */
export function scrollThroughYear(app: App) {
  return slowed(app, OURS, async (session) => {
    await startIn(session, 1);
    const { idle, frames } = await withIdle(session, () =>
      session.probe.evaluate((it, pixels) => it.scrollTo('2032-01-01', pixels), SCROLL_STEP_PX),
    );
    return {
      perMonth: idle / MONTHS,
      usualFrame: median(frames),
      longestFrame: Math.max(...frames),
    };
  });
}

/** Showing twelve months, and the median move of a range's preview by a month. */
export function hoverOverYear(app: App) {
  return slowed(app, OURS, async (session) => {
    const start = await session.probe.evaluate((it) => it.start(1));
    await session.probe.evaluate((it) => it.startRange('2031-01-10'));
    const moves: Timing[] = [];
    for (let month = 1; month <= MONTHS; month++) {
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
