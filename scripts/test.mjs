// Runs the named checks, or all of them, and closes with the totals of their runners.
import { ensureChrome, ensureFirefox, ensureWebKit } from './browsers.mjs';
import { countSpecs } from './count-specs.mjs';
import { installIfNeeded } from './install.mjs';
import { attempt } from './run.mjs';

/**
 * Scripts of package.json, in stages. A stage's lanes run side by side. Those named `test:…` run specs.
 */
const STAGES = [
  [['build']],
  [
    ['lint', 'test:node'],
    ['typecheck', 'format:check', 'test:browser', 'test:zone'],
  ],
  [['test:e2e']],
];

const known = STAGES.flat(2);
const checks = process.argv.length > 2 ? process.argv.slice(2) : known;

try {
  const unknown = checks.find((check) => !known.includes(check));
  if (unknown) throw new Error(`"${unknown}" is not one of ${known.join(', ')}.`);
  await installIfNeeded();
  process.env['CHROME_BIN'] = await ensureChrome();
  if (checks.includes('test:e2e')) {
    await ensureFirefox();
    await ensureWebKit();
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}

const total = { passed: 0, failed: 0, skipped: 0 };
/** @type {string[]} */
const report = [];

/**
 * @param {string} check
 * @param {boolean} isAlone
 */
async function runCheck(check, isAlone) {
  const start = performance.now();
  const label = isAlone ? undefined : check;
  const { ok, output } = await attempt('npm', ['run', check], { echo: true, label });
  const runsSpecs = check.startsWith('test:');
  const { passed, failed, skipped } = countSpecs(runsSpecs ? output : '');
  const sound = ok && !failed && (passed > 0 || !runsSpecs);

  total.passed += passed;
  total.skipped += skipped;
  // A check that fails with no failed spec, or finds no spec, counts as one failure.
  total.failed += sound ? 0 : Math.max(failed, 1);
  const seconds = Math.round((performance.now() - start) / 1000);
  const specs = runsSpecs ? `, ${passed + failed} specs` : '';
  report.push(`${sound ? 'ok    ' : 'FAILED'} ${check} (${seconds} s${specs})`);
}

for (const lanes of STAGES) {
  await Promise.all(
    lanes.map(async (lane) => {
      for (const check of lane) {
        if (checks.includes(check)) await runCheck(check, lanes.length === 1);
      }
    }),
  );
}

console.log(`\n${report.join('\n')}\n`);
console.log(
  `${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`,
);
process.exitCode = total.failed ? 1 : 0;
