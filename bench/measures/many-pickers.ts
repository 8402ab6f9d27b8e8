import { heapGrowth, startClosed } from '../browser-measures';
import { MARKUP, OURS, PLAIN } from '../contenders';
import { inTwoLanes, interleave } from '../rounds';
import { Samples } from '../samples';
import {
  AGAINST_BEST,
  AGAINST_MATERIAL,
  type Entrant,
  type RunContext,
  enter,
} from './run-context';

const MOST_ROUNDS_OF_2000 = 3;
/** A contender that takes longer to start with 200 would take minutes with 2,000. */
const TOO_SLOW_FOR_2000_MS = 10_000;

/** The start of 200 in this run, by contender. */
const startsOf200 = new Map<string, number>();

async function startOf200({ id, app }: Entrant) {
  const start = await startClosed(app, 200);
  startsOf200.set(id, Math.min(start.laidOut, startsOf200.get(id) ?? Infinity));
  return start;
}

/** A form of 200 closed pickers, beside the floors for it. */
export async function start200({ builder, contenders, rounds }: RunContext): Promise<string[]> {
  const floors = contenders.includes(OURS) ? [MARKUP, PLAIN] : [PLAIN];
  const samples = new Samples();
  await interleave(rounds, await enter(builder, [...contenders, ...floors]), async (one) => {
    const { laidOut, idle } = await startOf200(one);
    samples.add('Start with 200 closed, ms', one.name, laidOut);
    samples.add('Start with 200 until idle, ms', one.name, idle);
  });
  return [samples.toTable(AGAINST_BEST, AGAINST_MATERIAL)];
}

/** A form of 2,000, for those that can start it in good time. */
export async function start2000({ builder, contenders, rounds }: RunContext): Promise<string[]> {
  const able: Entrant[] = [];
  const notes: string[] = [];
  for (const one of await enter(builder, contenders)) {
    const fastest = startsOf200.get(one.id) ?? (await startOf200(one)).laidOut;
    if (fastest <= TOO_SLOW_FOR_2000_MS) able.push(one);
    else {
      notes.push(
        `${one.name} is left out of 2,000: it takes over ${TOO_SLOW_FOR_2000_MS / 1000} s for 200.`,
      );
    }
  }
  if (!able.length) return notes;

  const samples = new Samples();
  await interleave(Math.min(rounds, MOST_ROUNDS_OF_2000), able, async ({ name, app }) =>
    samples.add('Start with 2,000 closed, ms', name, (await startClosed(app, 2000)).laidOut),
  );
  return [samples.toTable(AGAINST_BEST, AGAINST_MATERIAL), ...notes];
}

/** What 1,000 pickers leave behind, one after the other. */
export async function heap({ builder, contenders }: RunContext): Promise<string[]> {
  const entrants = await enter(builder, contenders);
  const growths = await inTwoLanes(entrants, (one) => heapGrowth(one.app, one, 1000));
  const samples = new Samples();
  for (const [index, { name }] of entrants.entries()) {
    samples.add('Heap growth in 1,000 cycles, kB', name, growths[index] / 1000);
  }
  return [samples.toTable(AGAINST_BEST)];
}
