/**
 * Remembers results by the JSON of their arguments. `Intl` objects take up to milliseconds to build,
 * so every picker on a page shares them. The cache starts over when full, which bounds it on a server.
 */
export function memoize<A extends unknown[], R>(compute: (...args: A) => R): (...args: A) => R {
  const cache = new Map<string, R>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!cache.has(key)) {
      if (cache.size > 999) cache.clear();
      cache.set(key, compute(...args));
    }
    return cache.get(key) as R;
  };
}
