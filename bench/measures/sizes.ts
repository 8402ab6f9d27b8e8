import { PLAIN } from '../contenders';
import { Samples } from '../samples';
import { type Size, addedSize, firstLoadSize, loadedSize } from '../size';
import { table } from '../table';
import { AGAINST_BEST, type RunContext, enter } from './run-context';

/** What each contender's lightest set-up adds to an app with a plain input. */
export async function sizes({ builder, contenders, listModules }: RunContext): Promise<string[]> {
  const plain = await loadedSize(await builder.app(PLAIN));
  const samples = new Samples();
  const moduleTables: string[] = [];
  for (const one of await enter(builder, contenders)) {
    const added = addedSize(await loadedSize(one.app, one), plain);
    const atFirst = addedSize(firstLoadSize(one.app), plain);
    samples.add('Added size, kB', one.name, added.gzip / 1000);
    samples.add('Added at first load, kB', one.name, atFirst.gzip / 1000);
    if (listModules) moduleTables.push(moduleTable(one.name, added));
  }
  return [samples.toTable(AGAINST_BEST), ...moduleTables];
}

/** What `--modules` prints for one app. */
export function moduleTable(name: string, { modules }: Size): string {
  const rows = [...modules].map(([module, bytes]) => [module, String(bytes)]);
  return table([[name, 'Added bytes, minified'], ...rows]);
}
