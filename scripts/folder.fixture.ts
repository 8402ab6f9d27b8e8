import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Gives each spec of the calling suite an empty folder, and a way to put files there. */
export function useFolder() {
  const folder = {
    path: '',
    write(name: string, text = ''): string {
      const file = join(folder.path, name);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
      return file;
    },
  };
  beforeEach(() => {
    folder.path = mkdtempSync(join(tmpdir(), 'smk-spec-'));
  });
  afterEach(() => rmSync(folder.path, { recursive: true }));
  return folder;
}
