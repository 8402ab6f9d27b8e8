import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../../../schematics/workspace.fixture';
import { readContents, readPage } from '../../../scripts/manual/contents';
import { LLMS_FILE, llmsText } from '../../../scripts/manual/llms-text';
import { readManual } from './pages.fixture';

const LARGEST_PICTURE = 80_000;

describe("the manual's contents", () => {
  const listed = () => readContents().flatMap(({ entries }) => entries);

  it('list each page once, in the README', async () => {
    const pages = (await readManual()).map(({ path }) => path);
    expect(['README.md', ...listed().map(({ path }) => path)].sort()).toEqual(pages.sort());
  });

  it('are in llms.txt as they are now, or else `npm run reference` is due', () => {
    expect(readFileSync(LLMS_FILE, 'utf8')).toBe(llmsText());
  });

  it('start each guide with a command, an example and a picture', () => {
    for (const { path } of listed().filter(({ path }) => path.startsWith('docs/guides/'))) {
      const [start] = readPage(path).split('\n## ');
      expect(start)
        .withContext(path)
        .toMatch(/```sh\n[^]*```(ts live|diff)\n[^]*!\[.+\]\(/);
    }
  });

  it('have only small pictures', () => {
    const folder = join(REPOSITORY, 'docs/pictures');
    const isLarge = (name: string) => statSync(join(folder, name)).size > LARGEST_PICTURE;
    expect(readdirSync(folder).filter(isLarge)).toEqual([]);
  });
});
