import MiniSearch from 'minisearch';

/** A place that the search can find. */
export interface SearchEntry {
  /** From the site's root. */
  readonly url: string;
  readonly title: string;
  /** The page that it is on. */
  readonly place: string;
  readonly text: string;
}

const MOST_RESULTS = 12;
const EXCERPT_LENGTH = 160;
const WORDS_BEFORE_MATCH = 5;
/** Shorter words have too many neighbours for a typing mistake to be guessed. */
const SHORTEST_FUZZY_WORD = 5;

/** Gives a function that finds the best entries for a query, each with its text cut to an excerpt. */
export function createSearch(entries: readonly SearchEntry[]): (query: string) => SearchEntry[] {
  const index = new MiniSearch({
    fields: ['title', 'place', 'text'],
    searchOptions: {
      boost: { title: 4, place: 1.5 },
      prefix: true,
      fuzzy: (term) => (term.length < SHORTEST_FUZZY_WORD ? false : 1),
    },
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));

  return (query) => {
    // The more words of the query an entry has, the higher it stands.
    return index
      .search(query)
      .slice(0, MOST_RESULTS)
      .map(({ id, terms }) => ({ ...entries[id], text: excerpt(entries[id].text, terms) }));
  };
}

function excerpt(text: string, terms: readonly string[]): string {
  if (text.length <= EXCERPT_LENGTH) return text;
  const words = text.split(' ');
  const match = words.findIndex((word) => terms.some((term) => word.toLowerCase().includes(term)));
  const start = Math.max(0, match - WORDS_BEFORE_MATCH);
  const rest = words.slice(start).join(' ');
  return `${start ? '… ' : ''}${rest.slice(0, EXCERPT_LENGTH)}${rest.length > EXCERPT_LENGTH ? '…' : ''}`;
}
