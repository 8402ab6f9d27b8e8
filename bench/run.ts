// `npm run bench`. docs/benchmark.md gives the method and the options.
import { cpus } from 'node:os';
import { browser, closeBrowser } from '../e2e/support/browser';
import { VERSIONS } from '../e2e/support/toolchain';
import type { Workspace } from '../e2e/support/workspace';
import { heapGrowth, hoverOverYear, openAndStep, startClosed } from './browser-measures';
import { type App, addOurPicker, buildApp, openWorkspace } from './build-app';
import { type Contender, LAZY, MARKUP, OURS } from './contenders';
import { readOptions } from './options';
import { dependencies, overrides } from './package.json';
import { Samples, table } from './samples';
import { type Size, addedSize, firstLoadSize, loadedSize } from './size';

type Options = ReturnType<typeof readOptions>;
type Entrant = Contender & { readonly app: App };

/** Progress goes to stderr, so that stdout is the report alone. */
const progress = console.error;

/** Gives each a turn in every round, starting one further on, so that drift falls on all alike. */
async function interleave<T>(
  rounds: number,
  all: readonly T[],
  measure: (one: T) => Promise<void>,
) {
  for (let round = 0; round < rounds; round++) {
    progress(`  round ${round + 1} of ${rounds}`);
    for (let turn = 0; turn < all.length; turn++) await measure(all[(round + turn) % all.length]);
  }
}

/** The figures that every contender has. */
async function compare(workspace: Workspace, options: Options): Promise<string[]> {
  const { contenders, measures, rounds, listModules } = options;
  if (!['size', 'open', 'start', 'start2000', 'heap'].some((it) => measures.has(it))) return [];
  const enter = async (contender: Contender): Promise<Entrant> => {
    progress(`Building ${contender.name}`);
    return { ...contender, app: await buildApp(workspace, contender.id) };
  };
  const entrants: Entrant[] = [];
  for (const contender of contenders) entrants.push(await enter(contender));
  const floor = measures.has('start') && contenders.includes(OURS) ? [await enter(MARKUP)] : [];

  const [main, more] = [new Samples(), new Samples()];
  const moduleTables: string[] = [];
  const measure = async (
    name: string,
    times: number,
    take: (one: Entrant) => Promise<void>,
    among = entrants,
  ) => {
    if (!measures.has(name)) return;
    progress(`Measuring ${name}`);
    await interleave(times, among, take);
  };

  let plain: Size | undefined;
  await measure('size', 1, async (one) => {
    plain ??= await loadedSize(await buildApp(workspace, 'plain'));
    const { gzip, modules } = addedSize(await loadedSize(one.app, one), plain);
    main.add('Added size, kB', one.name, gzip / 1000);
    main.add(
      'Added at first load, kB',
      one.name,
      addedSize(firstLoadSize(one.app), plain).gzip / 1000,
    );
    const rows = [...modules].map(([module, bytes]) => [module, String(bytes)]);
    if (listModules) moduleTables.push(table([[one.name, 'Added bytes, minified'], ...rows]));
  });
  await measure('open', rounds, async (one) => {
    const { start, open, next } = await openAndStep(one.app, one);
    main.add('First open, ms', one.name, open.laidOut);
    main.add('Next month, ms', one.name, next.laidOut);
    more.add('Start with 1 closed, ms', one.name, start.laidOut);
    more.add('First open until painted, ms', one.name, open.painted);
    more.add('Next month until painted, ms', one.name, next.painted);
  });
  const start200 = async (one: Entrant) => {
    const { laidOut } = await startClosed(one.app, one, 200);
    main.add('Start with 200 closed, ms', one.name, laidOut);
  };
  await measure('start', rounds, start200, [...entrants, ...floor]);
  await measure('start2000', Math.min(rounds, 3), async (one) => {
    const { laidOut } = await startClosed(one.app, one, 2000);
    more.add('Start with 2,000 closed, ms', one.name, laidOut);
  });
  await measure('heap', 1, async (one) => {
    const bytes = await heapGrowth(one.app, one, 1000);
    more.add('Heap growth in 1,000 cycles, kB', one.name, bytes / 1000);
  });

  const peers = contenders.filter(({ peer }) => peer).map(({ name }) => name);
  return [main.toTable(OURS.name, peers), more.toTable(OURS.name, peers), ...moduleTables];
}

/** The figures that are taken of our own package alone. */
async function measureOurs(workspace: Workspace, { measures, rounds }: Options): Promise<string> {
  const samples = new Samples();
  const add = (name: string, value: number) => samples.add(OURS.name, name, value);

  if (measures.has('hover')) {
    progress('Measuring hover');
    await interleave(rounds, [await buildApp(workspace, 'smk-year')], async (app) => {
      const { start, hover } = await hoverOverYear(app);
      add('Start with 12 months shown, ms', start.laidOut);
      add('Range hover over 12 months, ms', hover.laidOut);
    });
  }
  if (measures.has('parse')) {
    progress('Measuring parse');
    await interleave(rounds, ['src/app/parse-rate.mjs'], async (script) =>
      add('Parses per second', Number(await workspace.node(script))),
    );
  }
  if (measures.has('generate')) {
    progress('Measuring generate');
    let copies = 0;
    await interleave(rounds, ['smk-datepicker:picker', 'component'], async (schematic) => {
      const start = performance.now();
      await workspace.ng('generate', schematic, `copy${copies++}`);
      add(`ng g ${schematic}, ms`, performance.now() - start);
    });
  }
  return samples.toTable(OURS.name, []);
}

async function main() {
  const options = readOptions(process.argv.slice(2));
  const withOurs = options.contenders.includes(OURS);
  const withPeers = options.contenders.some(({ peer }) => peer);

  progress('Installing');
  const workspace = await openWorkspace(withPeers ? { packages: dependencies, overrides } : {});
  if (withOurs || options.contenders.includes(LAZY)) await addOurPicker(workspace);

  const tables = await compare(workspace, options);
  if (withOurs) tables.push(await measureOurs(workspace, options));

  const setting =
    `Angular ${VERSIONS[22].framework}, Chromium ${(await browser()).version()}, ` +
    `${cpus().length} × ${cpus()[0].model}. Median (least–most) of ${options.rounds} rounds.`;
  console.log([setting, ...tables.filter(Boolean)].join('\n\n'));
}

main()
  .catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  })
  .finally(closeBrowser);
