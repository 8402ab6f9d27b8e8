import { buildSite } from '../../demo/site/build-site';

let built: Promise<string[]> | undefined;

/** Builds the site once for all suites. */
export function useSite(): void {
  beforeAll(async () => expect(await (built ??= buildSite())).toEqual([]));
}
