import type { Tree } from '@angular-devkit/schematics';
import type { Note } from './note';
import type { Changes, Mark } from './sources/changes';

const HEADINGS = {
  left: 'Left on Material, where they work as before:',
  differences: 'Converted, with a difference:',
  specs: "Specs that use Material's harnesses or classes:",
  styles: "Styles and code aimed at Material's classes:",
};
type Topic = keyof typeof HEADINGS;

const MANUAL = 'docs/migrating.md';

/** What a migration tells its user. Its lines are those of the files as they are afterwards. */
export class Report {
  readonly #entries: { topic: Topic; note: Note; mark: Mark }[] = [];
  readonly #remarks: string[] = [];

  constructor(private readonly changes: Changes) {}

  add(topic: Topic, ...notes: Note[]): void {
    for (const note of notes) {
      this.#entries.push({ topic, note, mark: this.changes.mark(note.path, note.offset) });
    }
  }

  remark(text: string): void {
    this.#remarks.push(text);
  }

  /** Call it once the changes are written. */
  lines(tree: Tree, converted: number): string[] {
    const topics = Object.entries(HEADINGS).flatMap(([topic, heading]) => {
      const lines = this.#entries
        .filter((it) => it.topic === topic)
        .sort((a, b) => a.mark.path.localeCompare(b.mark.path) || a.mark.offset - b.mark.offset)
        .map(({ note, mark: { path, offset } }) => {
          const line = String(tree.read(path))
            .slice(0, offset + 1)
            .split('\n').length;
          return `  ${path.slice(1)}:${line}  ${note.reason.replace(/\s+/g, ' ')}  ${MANUAL}#${note.section}`;
        });
      return lines.length ? [heading, ...new Set(lines), ''] : [];
    });
    const count = (topic: Topic) => this.#entries.filter((it) => it.topic === topic).length;
    const total = converted + count('left');
    return [
      ...topics,
      ...this.#remarks.flatMap((it) => [it, '']),
      ...(converted
        ? [`What differs for every converted picker: ${MANUAL}#what-is-different`, '']
        : []),
      `Converted ${converted} of ${total} ${total === 1 ? 'picker' : 'pickers'}. Left on Material: ${count('left')}. Differences: ${count('differences')}. Specs: ${count('specs')}. Styles: ${count('styles')}.`,
    ];
  }
}
