/** A value as source code would write it. JSON would show a local midnight as a UTC instant. */
export function printValue(value: unknown): string {
  if (value instanceof Date) {
    const wall = new Date(value.getTime() - value.getTimezoneOffset() * 60_000);
    return `new Date('${wall.toISOString().slice(0, 16)}')`;
  }
  if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;
  if (value && typeof value === 'object') {
    // A date of a library. Those of Moment and Day.js have `format`, which keeps the local time.
    if ('format' in value && typeof value.format === 'function') return value.format();
    if (Object.getPrototypeOf(value) !== Object.prototype) return String(value);
    const fields = Object.entries(value).map(([key, field]) => `${key}: ${printValue(field)}`);
    return `{ ${fields.join(', ')} }`;
  }
  return typeof value === 'string' ? `'${value}'` : String(value);
}
