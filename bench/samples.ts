import { median } from './median';
import { table } from './table';

/** Ratios to show: each of `ours` over the lowest of `rivals`. */
export interface Comparison {
  readonly ours: readonly string[];
  readonly rivals: readonly string[];
  /** What to call the rivals, such as "the best peer". */
  readonly against: string;
}

type Figure = Map<string, number[]>;

const number = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

/** Measurements by figure, such as "First open, ms", and by who was measured. */
export class Samples {
  private readonly figures = new Map<string, Figure>();

  add(figure: string, name: string, value: number): void {
    const byName: Figure = this.figures.get(figure) ?? new Map();
    this.figures.set(figure, byName.set(name, [...(byName.get(name) ?? []), value]));
  }

  /** A table of each median with its spread, and then of the ratios that there are samples for. */
  toTable(...comparisons: readonly Comparison[]): string {
    const figures = [...this.figures.values()];
    const names = new Set(figures.flatMap((figure) => [...figure.keys()]));
    const rows = [...names].map((name) => [name, ...figures.map((it) => summary(it, name))]);
    const ratios = comparisons
      .flatMap(({ ours, rivals, against }) =>
        ours.map((name) => [
          `${name} against ${against}`,
          ...figures.map((figure) => ratio(figure, name, rivals)),
        ]),
      )
      .filter(([, ...cells]) => cells.some(Boolean));
    return table([['Picker', ...this.figures.keys()], ...rows, ...ratios]);
  }
}

function summary(figure: Figure, name: string): string {
  const values = figure.get(name);
  if (!values) return '';
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map(
    number.format,
  );
  const spread = values.length > 1 ? ` (${least}–${most})` : '';
  const isShort = [...figure.values()].some(({ length }) => length > values.length);
  return `${middle}${spread}${isShort ? `, n = ${values.length}` : ''}`;
}

function ratio(figure: Figure, name: string, rivals: readonly string[]): string {
  const own = figure.get(name);
  const medians = [...figure].filter(([it]) => rivals.includes(it)).map(([, it]) => median(it));
  if (!own || !medians.length) return '';
  return `${(median(own) / Math.min(...medians)).toFixed(2)}×`;
}
