import { parseArgs } from 'node:util';
import { CONTENDERS } from './contenders';

const MEASURES = ['size', 'open', 'start', 'start2000', 'heap', 'hover', 'parse', 'generate'];

/** Reads the command line, and throws on anything unknown. */
export function readOptions(args: string[]) {
  const { values } = parseArgs({
    args,
    options: {
      only: { type: 'string' },
      measure: { type: 'string' },
      rounds: { type: 'string', default: '9' },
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
    measures: new Set(choose('--measure', values.measure, MEASURES)),
    listModules: values.modules,
  };
}

function choose(flag: string, list: string | undefined, known: string[]): string[] {
  const chosen = list?.split(',') ?? known;
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown === undefined) return chosen;
  throw new Error(`${flag} takes a list of ${known.join(', ')}; not "${unknown}".`);
}
