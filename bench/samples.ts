export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

const number = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

/** Renders rows as a Markdown table, the first being its head. */
export function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

/** Measurements by figure, such as "First open, ms", and by who was measured. */
export class Samples {
  private readonly figures = new Map<string, Map<string, number[]>>();

  add(figure: string, name: string, value: number): void {
    const byName = this.figures.get(figure) ?? new Map<string, number[]>();
    this.figures.set(figure, byName.set(name, [...(byName.get(name) ?? []), value]));
  }

  /** A table of each median with its spread, and of `ours` against the lowest of `peers`. */
  toTable(ours: string, peers: readonly string[]): string {
    if (!this.figures.size) return '';
    const figures = [...this.figures.values()];
    const names = new Set(figures.flatMap((byName) => [...byName.keys()]));
    const rows = [...names].map((name) => [name, ...figures.map((it) => summary(it.get(name)))]);

    const ratios = figures.map((byName) => {
      const own = byName.get(ours);
      const rivals = [...byName].filter(([name]) => peers.includes(name));
      const best = Math.min(...rivals.map(([, values]) => median(values)));
      return own && rivals.length ? `${(median(own) / best).toFixed(2)}×` : '';
    });
    if (ratios.some(Boolean)) rows.push(['Against the best peer', ...ratios]);
    return table([['', ...this.figures.keys()], ...rows]);
  }
}

function summary(values: readonly number[] | undefined): string {
  if (!values) return '';
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map(
    number.format,
  );
  return values.length > 1 ? `${middle} (${least}–${most})` : middle;
}
