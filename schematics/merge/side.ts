import { align } from './align';
import type { Unit } from './unit';

/** Puts `units` in the place of the original's from `start` up to `end`. */
export interface Change {
  readonly side: Side;
  readonly start: number;
  readonly end: number;
  units: readonly Unit[];
}

/** The user's version of a file, or the templates', as changes to the original. */
export class Side {
  readonly changes: Change[] = [];
  readonly #units: readonly Unit[];
  readonly #counterparts: readonly number[];

  constructor(original: readonly Unit[], units: readonly Unit[]) {
    this.#units = units;
    this.#counterparts = align(original, units);
    let [start, from] = [0, 0];
    this.#counterparts.forEach((at, index) => {
      if (at < 0) return;
      if (start < index || from < at) this.#add(start, index, units.slice(from, at));
      if (units[at].key !== original[index].key) this.#add(index, index + 1, [units[at]]);
      [start, from] = [index + 1, at + 1];
    });
  }

  /** This side's spelling of a unit that it has not changed. */
  at(index: number): Unit {
    return this.#units[this.#counterparts[index]];
  }

  /** What this side has for a stretch of the original, given all the changes in that stretch. */
  between(start: number, end: number, changes: readonly Change[]): Unit[] {
    const units: Unit[] = [];
    let index = start;
    for (const change of changes.filter(({ side }) => side === this)) {
      while (index < change.start) units.push(this.at(index++));
      units.push(...change.units);
      index = change.end;
    }
    while (index < end) units.push(this.at(index++));
    return units;
  }

  #add(start: number, end: number, units: readonly Unit[]): void {
    this.changes.push({ side: this, start, end, units });
  }
}
