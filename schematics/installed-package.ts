import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Text by file name. */
export type Files = ReadonlyMap<string, string>;

/** One version of the templates. */
export interface Release {
  readonly version: string;
  /** The files of one folder under `templates/`. */
  templates(folder: string): Files;
}

// The sources and their build stand at different depths.
const findRoot = (folder: string): string =>
  existsSync(join(folder, 'collection.json')) ? folder : findRoot(dirname(folder));

const root = findRoot(__dirname);

/** This package's own package.json. */
export const manifest: {
  name: string;
  version: string;
  peerDependencies: Record<string, string>;
  devDependencies: Record<string, string>;
} = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The templates that came with this package. */
export const installedRelease: Release = {
  version: manifest.version,
  templates(folder) {
    const path = join(root, 'templates', folder);
    const read = (name: string) => readFileSync(join(path, name), 'utf8').replaceAll('\r\n', '\n');
    return new Map(
      readdirSync(path)
        .sort()
        .map((name) => [name, read(name)]),
    );
  },
};
