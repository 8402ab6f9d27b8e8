import { hoverOverYear, scrollThroughYear } from '../browser-measures';
import { OURS } from '../contenders';
import { interleave } from '../rounds';
import { Samples } from '../samples';
import type { RunContext } from './run-context';

type Add = (figure: string, value: number) => void;

/** A measure of our own package alone. It is skipped when the default picker is not chosen. */
function ofOurs(take: (context: RunContext, add: Add) => Promise<void>) {
  return async (context: RunContext): Promise<string[]> => {
    if (!context.contenders.includes(OURS)) return [];
    const samples = new Samples();
    await take(context, (figure, value) => samples.add(figure, OURS.name, value));
    return [samples.toTable()];
  };
}

export const hover = ofOurs(async ({ builder, rounds }, add) => {
  await interleave(rounds, [await builder.app({ id: 'smk-year', picker: [] })], async (app) => {
    const { start, hover } = await hoverOverYear(app);
    add('Start with 12 months shown, ms', start.laidOut);
    add('Range hover over 12 months, ms', hover.laidOut);
  });
});

export const scroll = ofOurs(async ({ builder, rounds }, add) => {
  const picker = ['vertical-picker', '--vertical', '--mode=range'];
  await interleave(rounds, [await builder.app({ id: 'smk-vertical', picker })], async (app) => {
    const { perMonth, usualFrame, longestFrame } = await scrollThroughYear(app);
    add('Scrolling a year, busy ms per month', perMonth);
    add('Median frame, ms', usualFrame);
    add('Longest frame, ms', longestFrame);
  });
});

export const parse = ofOurs(async ({ builder, rounds }, add) => {
  await interleave(rounds, [await builder.ours()], async (workspace) =>
    add('Parses per second', Number(await workspace.node('src/app/parse-rate.mjs'))),
  );
});

export const generate = ofOurs(async ({ builder, rounds }, add) => {
  const workspace = await builder.ours();
  let copies = 0;
  await interleave(rounds, ['smk-datepicker:picker', 'component'], async (schematic) => {
    const start = performance.now();
    await workspace.ng('generate', schematic, `copy${copies++}`);
    add(`ng g ${schematic}, ms`, performance.now() - start);
  });
});
