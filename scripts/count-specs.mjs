/** @typedef {{ passed: number, failed: number, skipped: number }} Counts */

/** Each runner's closing line. Jasmine's total includes its skipped specs; the others' do not. */
const CLOSING_LINES = [
  /^(?<all>\d+) specs?, (?<failed>\d+) failures?(?:, (?<skipped>\d+) pending)?/gm,
  /: Executed (?<ran>\d+) of \d+(?: \((?<failed>\d+) FAILED\))?(?: \(skipped (?<skipped>\d+)\))?/g,
  /^ +Tests +(?:(?<failed>\d+) failed[ |]+)?(?:\d+ passed[ |]+)?(?:(?<skipped>\d+) skipped )?\((?<all>\d+)\)/gm,
  /^Tests: +(?:(?<failed>\d+) failed, )?(?:(?<skipped>\d+) skipped, )?(?:\d+ passed, )?(?<all>\d+) total/gm,
];

/**
 * Reads the totals from the output of Jasmine, Karma, Vitest or Jest; all zero if it has none.
 * Jasmine is looked for first, because a failed end-to-end spec quotes the output of the others.
 * @param {string} output
 * @returns {Counts}
 */
export function countSpecs(output) {
  const line = CLOSING_LINES.map((pattern) => [...output.matchAll(pattern)].at(-1)).find(Boolean);
  /** @param {string} name */
  const count = (name) => Number(line?.groups?.[name] ?? 0);
  const [failed, skipped] = [count('failed'), count('skipped')];
  const ran = count('all') ? count('all') - skipped : count('ran');
  // Jasmine also counts errors outside any spec as failures.
  return { passed: Math.max(ran - failed, 0), failed, skipped };
}
