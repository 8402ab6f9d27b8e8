import type { DirEntry } from '@angular-devkit/schematics';
import { posix } from 'node:path';

/** The files in a folder and below it, leaving out what is installed, built or hidden. */
export function filesUnder(folder: DirEntry, name: RegExp): string[] {
  return [
    ...folder.subfiles.filter((it) => name.test(it)).map((it) => posix.join(folder.path, it)),
    ...folder.subdirs
      .filter((it) => !/^(\.|node_modules$|dist$|tmp$|coverage$)/.test(it))
      .flatMap((it) => filesUnder(folder.dir(it), name)),
  ];
}
