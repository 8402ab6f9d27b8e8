import { type Comparison, Samples } from './samples';

const BEST: Comparison = { ours: ['a', 'b'], rivals: ['x', 'y'], against: 'the best' };

function samplesOf(byName: Record<string, number[]>): Samples {
  const samples = new Samples();
  for (const [name, values] of Object.entries(byName)) {
    for (const value of values) samples.add('Time', name, value);
  }
  return samples;
}

/** Each row's cells, by the name in its first. */
function rowsOf(samples: Samples): Record<string, string[]> {
  const rows = samples.toTable(BEST).split('\n').slice(2);
  const cells = rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  return Object.fromEntries(cells.map(([name, ...rest]) => [name, rest]));
}

describe("The benchmark's samples", () => {
  it('are shown as their median and spread', () => {
    expect(rowsOf(samplesOf({ a: [1000, 9, 30, 20] }))).toEqual({ a: ['25 (9–1,000)'] });
  });

  it('say how many there are when a contender has fewer', () => {
    expect(rowsOf(samplesOf({ x: [1, 2, 3], y: [70] }))['y']).toEqual(['70, n = 1']);
  });

  it('give each of ours a ratio to the rival with the lowest median', () => {
    const rows = rowsOf(samplesOf({ a: [30], b: [10], x: [1, 40, 50], y: [20], floor: [2] }));
    expect(rows['a against the best']).toEqual(['1.50×']);
    expect(rows['b against the best']).toEqual(['0.50×']);
  });

  it('have no row of ratios for one that was not measured', () => {
    expect(Object.keys(rowsOf(samplesOf({ a: [1], x: [1] })))).not.toContain('b against the best');
  });
});
