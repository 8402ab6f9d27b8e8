import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKSUMS, checksumsOf, frozenVersions, releaseFolder } from '../../../scripts/releases';

describe('The frozen releases', () => {
  it('include the first', () => {
    expect(frozenVersions()).toContain('0.1.0');
  });

  for (const version of frozenVersions()) {
    it(`have no file of ${version} edited, added or removed`, () => {
      const folder = releaseFolder(version);
      const frozen = readFileSync(join(folder, CHECKSUMS), 'utf8').trimEnd().split('\n');
      const found = checksumsOf(folder);
      const differing = [...frozen, ...found]
        .filter((line) => !frozen.includes(line) || !found.includes(line))
        .map((line) => line.replace(/^\w+ +/, ''));

      expect([...new Set(differing)].join(', '))
        .withContext('Apps have these files as they were. Restore them, and change the core')
        .toBe('');
    });
  }
});
