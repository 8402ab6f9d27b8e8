import { useFolder } from './folder.fixture';
import { matchesLockfile } from './install.mjs';

describe('matchesLockfile', () => {
  const folder = useFolder();

  beforeEach(() => {
    const packages = {
      '': { version: '0.1.0' },
      'node_modules/a': { version: '2.0.0' },
      'node_modules/for-another-platform': { version: '1.0.0', optional: true },
    };
    folder.write('package-lock.json', JSON.stringify({ packages }));
  });

  it('is false in a fresh clone', () => {
    expect(matchesLockfile(folder.path)).toBeFalse();
  });

  it('is false once the lockfile has moved on', () => {
    folder.write('node_modules/a/package.json', '{ "version": "1.0.0" }');
    expect(matchesLockfile(folder.path)).toBeFalse();
  });

  it('is true when only optional packages are missing', () => {
    folder.write('node_modules/a/package.json', '{ "version": "2.0.0" }');
    expect(matchesLockfile(folder.path)).toBeTrue();
  });
});
