import { lexer } from 'marked';
import { createSearch } from '../src/app/header/search-index';
import { readSite } from './pages';
import { searchEntriesOf } from './search-entries';
import { sectionsOf } from './sections';

describe("The site's search", () => {
  let search: ReturnType<typeof createSearch>;

  beforeAll(() => {
    const { pages } = readSite();
    search = createSearch(
      pages.flatMap((it) => searchEntriesOf(it, sectionsOf(lexer(it.markdown)))),
    );
  });

  for (const [query, page] of Object.entries({
    minDate: 'docs/reference/inputs',
    smkMin: 'docs/reference/errors',
    '--datepicker-accent': 'docs/reference/styles',
    'date of birth': 'docs/guides/birthday',
    'signal forms': 'docs/forms',
    'dark mode': 'docs/theming',
    appointmnt: 'docs/guides/appointment',
    'migrate material': 'docs/guides/migration',
    'change color': 'docs/theming',
    'disable weekends': 'docs/selection',
    'disable past dates': 'docs/selection',
    german: 'docs/locales',
    'leading zero': 'docs/locales',
    'clear button': 'docs/reference/inputs',
    'iso string': 'docs/value-types',
    'time zo': 'docs/time',
  })) {
    it(`has ${page} among the first three results for "${query}"`, () => {
      const pages = search(query).map(({ url }) => url.split('.html')[0]);
      expect(pages.slice(0, 3)).toContain(page);
    });
  }

  it('finds nothing for an empty query', () => {
    expect(search(' ')).toEqual([]);
  });

  it('cuts a long text to the part with the match', () => {
    const text = `${'before '.repeat(50)}needle${' after'.repeat(50)}`;
    const [result] = createSearch([{ url: '', title: '', place: '', text, weight: 1 }])('needle');
    expect(result.text).toMatch(/^… (before ){5}needle after .{0,140}…$/);
  });
});
