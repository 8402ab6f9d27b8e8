import { diffIndices } from 'node-diff3';

const CONTEXT = 2;

/** The hunks of a unified diff, with a little context. */
export function unifiedDiff(before: string, after: string): string[] {
  const split = (text: string) => (text ? text.replace(/\n$/, '').split('\n') : []);
  const lines = split(before);
  const changes = diffIndices(lines, split(after));
  const marked = (mark: string, text: string[]) => text.map((line) => mark + line);

  let shown = 0;
  return changes.flatMap(({ buffer1: [start, length], buffer1Content, buffer2Content }, index) => {
    const from = Math.max(shown, start - CONTEXT);
    const header = index && from === shown ? [] : [`@@ line ${from + 1} @@`];
    shown = Math.min(start + length + CONTEXT, changes[index + 1]?.buffer1[0] ?? lines.length);
    return [
      ...header,
      ...marked(' ', lines.slice(from, start)),
      ...marked('-', buffer1Content),
      ...marked('+', buffer2Content),
      ...marked(' ', lines.slice(start + length, shown)),
    ];
  });
}
