/**
 * A snapshot of a value that is `===` to the snapshot of an equal value. Dates, date libraries'
 * objects, arrays and plain objects count by what they hold now, and anything else by identity.
 */
export function contentOf(value: unknown): unknown {
  if (!value) return value;
  try {
    return JSON.stringify(value, (_, part: object) => {
      // JSON would leave out a function, and an instance's private state.
      if (Object(part) === part && part.constructor !== Object && !Array.isArray(part)) throw part;
      return part;
    });
  } catch {
    return value;
  }
}
