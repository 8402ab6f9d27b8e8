import { openAndStep, startClosed } from '../browser-measures';
import { PLAIN } from '../contenders';
import type { Pointer } from '../probe';
import { interleave } from '../rounds';
import { Samples } from '../samples';
import { AGAINST_BEST, AGAINST_PLAIN, type RunContext, enter } from './run-context';

const POINTERS: readonly Pointer[] = ['mouse', 'finger'];

/** A page with one picker: its start, and its first opening and month steps by each pointer. */
export async function onePicker({ builder, contenders, rounds }: RunContext): Promise<string[]> {
  const entrants = await enter(builder, [...contenders, PLAIN]);
  const starts = new Samples();
  const addStart = (name: string, { laidOut, idle }: { laidOut: number; idle: number }) => {
    starts.add('Start with 1 closed, ms', name, laidOut);
    starts.add('Start with 1 until idle, ms', name, idle);
  };

  const tables: string[] = [];
  for (const pointer of POINTERS) {
    const uses = new Samples();
    await interleave(rounds, entrants, async (one) => {
      if (one.id === PLAIN.id) return addStart(one.name, await startClosed(one.app, 1));
      const { start, open, next } = await openAndStep(one.app, one, pointer);
      addStart(one.name, start);
      uses.add(`First open by ${pointer}, ms`, one.name, open.laidOut);
      uses.add('First open until painted, ms', one.name, open.painted);
      uses.add('First open until idle, ms', one.name, open.idle);
      uses.add(`Next month by ${pointer}, ms`, one.name, next.laidOut);
      uses.add('Next month until painted, ms', one.name, next.painted);
    });
    tables.push(uses.toTable(AGAINST_BEST));
  }

  return [starts.toTable(AGAINST_BEST, AGAINST_PLAIN), ...tables];
}
