/** Runs a part of the run, and says how long it took. It writes to stderr: stdout is the report. */
export async function announce<T>(part: string, work: () => Promise<T>): Promise<T> {
  console.error(`${part}…`);
  const start = performance.now();
  const result = await work();
  console.error(`${part} took ${Math.round((performance.now() - start) / 1000)} s`);
  return result;
}
