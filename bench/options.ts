import { parseArgs } from 'node:util';
import { CONTENDERS } from './contenders';

const MEASURES = [
  'size',
  'shipped',
  'open',
  'start',
  'start2000',
  'heap',
  'hover',
  'scroll',
  'parse',
  'generate',
] as const;

export type Measure = (typeof MEASURES)[number];
export type Options = ReturnType<typeof readOptions>;

/** Reads the command line, and throws on anything unknown. */
export function readOptions(args: string[]) {
  const { values } = parseArgs({
    args,
    options: {
      only: { type: 'string' },
      measure: { type: 'string' },
      rounds: { type: 'string', default: '5' },
      modules: { type: 'boolean', default: false },
    },
  });
  const rounds = Number(values.rounds);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds must be 1 or more.');
  const ids = choose(
    '--only',
    values.only,
    CONTENDERS.map(({ id }) => id),
  );
  return {
    rounds,
    contenders: CONTENDERS.filter(({ id }) => ids.includes(id)),
    measures: choose('--measure', values.measure, MEASURES),
    listModules: values.modules,
  };
}

/** The known names that a list has, in their own order. With no list, all of them. */
function choose<T extends string>(
  flag: string,
  list: string | undefined,
  known: readonly T[],
): T[] {
  const chosen: readonly string[] = list?.split(',') ?? known;
  const unknown = chosen.find((name) => !known.some((it) => it === name));
  if (unknown === undefined) return known.filter((name) => chosen.includes(name));
  throw new Error(`${flag} takes a list of ${known.join(', ')}; not "${unknown}".`);
}
