import MiniSearch from 'minisearch';

/** A place that the search can find. */
export interface SearchEntry {
  /** From the site's root. */
  readonly url: string;
  readonly title: string;
  /** The page that it is on. */
  readonly place: string;
  readonly text: string;
  /** How likely a reader is to want it. A section of a guide or a topic has 1. */
  readonly weight: number;
}

const MOST_RESULTS = 12;
const EXCERPT_LENGTH = 160;
const WORDS_BEFORE_MATCH = 5;
/** How many times better an entry is if the query is its whole title, such as an input's name. */
const EXACT_TITLE = 10;
const COMMON_WORDS = new Set('a an and can do for how i in is it my of on the to with'.split(' '));

/** Gives a function that finds the best entries for a query, each with its text cut to an excerpt. */
export function createSearch(entries: readonly SearchEntry[]): (query: string) => SearchEntry[] {
  const index = new MiniSearch({
    fields: ['title', 'place', 'text'],
    // `showClear` is also found by "show" and by "clear".
    processTerm: (word) => [...new Set([word, ...word.split(/(?<=[a-z])(?=[A-Z])/)])].flatMap(stem),
    searchOptions: {
      processTerm: stem,
      boost: { title: 2.5, place: 1.5 },
      // The last word may be unfinished.
      prefix: (_, position, words) => position === words.length - 1,
      // Having all the words of a query counts more than having one of them often.
      bm25: { k: 0.8, b: 0.4, d: 0.5 },
    },
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));

  return (query) => {
    const isExact = (id: number) => entries[id].title === query.trim();
    const boostDocument = (id: number) => entries[id].weight * (isExact(id) ? EXACT_TITLE : 1);
    const results = index.search(query, { boostDocument });
    return (results.length ? results : index.search(query, { boostDocument, fuzzy: 1 }))
      .slice(0, MOST_RESULTS)
      .map(({ id, terms }) => ({ ...entries[id], text: excerpt(entries[id].text, terms) }));
  };
}

/** A word without a plural's "s", in American spelling. A common word gives nothing. */
function stem(word: string): string[] {
  const lower = word.toLowerCase();
  if (!lower || COMMON_WORDS.has(lower)) return [];
  return [lower.replace(/(?<=\w\w[^s])s$/, '').replace(/(?<=\w{3})our$/, 'or')];
}

function excerpt(text: string, terms: readonly string[]): string {
  if (text.length <= EXCERPT_LENGTH) return text;
  const words = text.split(' ');
  const match = words.findIndex((word) => terms.some((term) => word.toLowerCase().includes(term)));
  const start = Math.max(0, match - WORDS_BEFORE_MATCH);
  const rest = words.slice(start).join(' ');
  return `${start ? '… ' : ''}${rest.slice(0, EXCERPT_LENGTH)}${rest.length > EXCERPT_LENGTH ? '…' : ''}`;
}
