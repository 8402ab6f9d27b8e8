import { posix } from 'node:path';
import type { Files } from '../installed-package';

/** One template file's name before and after. A new file lacks the first, a removed one the second. */
export interface FilePair {
  readonly from?: string;
  readonly to?: string;
}

/** Pairs old files with new ones: by name, and then, as git finds renames, by shared lines. */
export function pairFiles(before: Files, after: Files): FilePair[] {
  const removed = [...before].filter(([name]) => !after.has(name));
  const added = [...after].filter(([name]) => !before.has(name));
  const candidates = removed
    .flatMap(([from, old]) => added.map(([to, text]) => ({ from, to, score: likeness(old, text) })))
    .filter(({ from, to, score }) => score >= 0.5 && kindOf(from) === kindOf(to))
    .sort((a, b) => b.score - a.score);

  const renamed = new Map<string, string>();
  const isTarget = (name: string) => [...renamed.values()].includes(name);
  for (const { from, to } of candidates) {
    if (!renamed.has(from) && !isTarget(to)) renamed.set(from, to);
  }
  return [
    ...[...before.keys()].map((from) => ({ from, to: after.has(from) ? from : renamed.get(from) })),
    ...added.filter(([to]) => !isTarget(to)).map(([to]) => ({ to })),
  ];
}

function kindOf(name: string): string {
  return name.endsWith('.spec.ts') ? 'spec' : posix.extname(name);
}

/** The share of lines that two files have in common, leaving out those with only punctuation. */
function likeness(a: string, b: string): number {
  const linesOf = (text: string) => new Set(text.match(/\w.*/g));
  const [left, right] = [linesOf(a), linesOf(b)];
  return [...left].filter((line) => right.has(line)).length / Math.max(left.size, right.size, 1);
}
