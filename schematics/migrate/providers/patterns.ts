import type { DateLibrary } from './read-providers';

/** One of our formats: a pattern, or `Intl` options. */
export type Format = string | Readonly<Record<string, string>>;

const NUMERIC = { year: 'numeric', month: 'numeric', day: 'numeric' };
const PADDED = { year: 'numeric', month: '2-digit', day: '2-digit' };
const named = (month: string, more = {}) => ({ year: 'numeric', month, day: 'numeric', ...more });
const FULL = named('long', { weekday: 'long' });
const TIME = { hour: 'numeric', minute: 'numeric' };

/** Each library's names for a locale's own formats. */
const PRESETS: Readonly<Record<string, Readonly<Record<string, Format | undefined>>>> = {
  moment: { l: NUMERIC, L: PADDED, ll: named('short'), LL: named('long'), LT: TIME },
  luxon: { D: NUMERIC, DD: named('short'), DDD: named('long'), DDDD: FULL, t: TIME },
  'date-fns': { P: PADDED, PP: named('short'), PPP: named('long'), PPPP: FULL, p: TIME },
};

const same = (...tokens: string[]) => Object.fromEntries(tokens.map((it) => [it, it]));
const SHARED = same(
  'M',
  'MM',
  'MMM',
  'MMMM',
  'yyyy',
  'H',
  'HH',
  'h',
  'hh',
  'm',
  'mm',
  's',
  'ss',
  'a',
);
const UNICODE = {
  ...SHARED,
  ...same('d', 'dd', 'y', 'yy', 'EEE', 'EEEE'),
  ...{ L: 'M', LL: 'MM', LLL: 'MMM', LLLL: 'MMMM', ccc: 'EEE', cccc: 'EEEE' },
};

const TOKENS: Readonly<Record<string, Readonly<Record<string, string | undefined>>>> = {
  moment: {
    ...SHARED,
    D: 'd',
    DD: 'dd',
    Y: 'y',
    YY: 'yy',
    YYYY: 'yyyy',
    ddd: 'EEE',
    dddd: 'EEEE',
    A: 'a',
  },
  luxon: UNICODE,
  'date-fns': { ...UNICODE, u: 'y', uuuu: 'yyyy', E: 'EEE' },
};

/** A date library's pattern as a format of ours, unless it has a token that we lack. */
export function translatePattern(pattern: string, library: DateLibrary): Format | undefined {
  if (!TOKENS[library]) return undefined;
  if (Object.hasOwn(PRESETS[library], pattern)) return PRESETS[library][pattern];

  const quoted = library === 'moment' ? /\[[^\]]*\]/ : /'[^']+'/;
  const tokens = pattern.match(new RegExp(`${quoted.source}|([a-zA-Z])\\1*|[^]`, 'g')) ?? [];
  const translated = tokens.map((token) => {
    if (quoted.test(token)) return `'${token.slice(1, -1).replaceAll("'", "''")}'`;
    return /^[a-zA-Z'\\]/.test(token) ? TOKENS[library][token] : token;
  });
  return translated.includes(undefined) ? undefined : translated.join('');
}

/** The fields that a format prints, as the letters `d`, `M`, `y`, and `t` for any part of a time. */
export function fieldsOf(format: Format): string {
  const letters = typeof format === 'string' ? format.replace(/'[^']*'/g, '') : '';
  const has = (letter: RegExp, ...options: string[]) =>
    letter.test(letters) || (typeof format === 'object' && options.some((it) => it in format));
  return [
    has(/d/, 'day', 'dateStyle') && 'd',
    has(/M/, 'month', 'dateStyle') && 'M',
    has(/y/, 'year', 'dateStyle') && 'y',
    has(/[Hhmsa]/, 'hour', 'minute', 'timeStyle') && 't',
  ]
    .filter(Boolean)
    .join('');
}

/** Whether a format is what our fields show anyway. */
export const isDefault = (format: Format): boolean =>
  [NUMERIC, TIME].some((it) => sorted(it) === sorted(format));

const sorted = (format: Format) => JSON.stringify(Object.entries(format).sort());
