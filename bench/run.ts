// `npm run bench`. docs/benchmark.md gives the method and the options.
import { cpus } from 'node:os';
import { browser, closeBrowser } from '../e2e/support/browser';
import { VERSIONS } from '../e2e/support/toolchain';
import { Builder } from './builder';
import { heap, start200, start2000 } from './measures/many-pickers';
import { onePicker } from './measures/one-picker';
import { generate, hover, parse, scroll } from './measures/ours-alone';
import type { RunContext } from './measures/run-context';
import { shippedSizes } from './measures/shipped-sizes';
import { sizes } from './measures/sizes';
import { type Measure, readOptions } from './options';
import { announce } from './progress';

/** Each gives its paragraphs of the report. */
const TAKE: Record<Measure, (context: RunContext) => Promise<string[]>> = {
  size: sizes,
  shipped: shippedSizes,
  open: onePicker,
  start: start200,
  start2000,
  heap,
  hover,
  scroll,
  parse,
  generate,
};

async function main() {
  const options = readOptions(process.argv.slice(2));
  console.log(
    `Angular ${VERSIONS[22].framework}, Chromium ${(await browser()).version()}, ` +
      `${cpus().length} × ${cpus()[0].model}. Median (least–most) of ${options.rounds} rounds.`,
  );

  const context = { ...options, builder: new Builder() };
  for (const measure of options.measures) {
    const paragraphs = await announce(`Measuring ${measure}`, () => TAKE[measure](context));
    // At once, so that a later failure loses none of it.
    for (const paragraph of paragraphs) console.log(`\n${paragraph}`);
  }
}

main()
  .catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  })
  .finally(closeBrowser);
