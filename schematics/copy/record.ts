import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Files } from '../installed-package';
import { readJson } from '../source/json-file';
import { type CopySettings, invalidSetting } from './settings';

/** Where records are kept. docs/updating.md describes their format, which must stay readable. */
export const RECORDS = '.smk-datepicker';
const FORMAT = 1;
const LARGEST_ORIGINAL = 2 ** 20;

/** How one component was generated, and what it looked like before anyone edited it. */
export interface CopyRecord {
  /** The record's own path. */
  readonly path: string;
  /** The version of the package whose templates gave `originals`. */
  readonly version: string;
  /** The copy's folder, from the workspace's root and without a leading slash. */
  readonly directory: string;
  readonly options: CopySettings;
  readonly originals: Files;
}

/** Reads every record. Those that cannot be used give a message that says what to do. */
export function readRecords(tree: Tree): { records: CopyRecord[]; problems: string[] } {
  const records: CopyRecord[] = [];
  const problems: string[] = [];
  for (const name of tree
    .getDir(RECORDS)
    .subfiles.filter((n) => n.endsWith('.record'))
    .sort()) {
    const path = `${RECORDS}/${name}`;
    try {
      const json = readJson<Record<string, unknown>>(tree, path);
      if (Number(json['format']) > FORMAT) {
        problems.push(
          `${path} is from a newer smk-datepicker. Install that version, or a later one.`,
        );
      } else {
        records.push(decode(path, json));
      }
    } catch (error) {
      problems.push(
        `${path} is damaged (${(error as Error).message.replace(/\.$/, '')}). Restore it from version control, or delete it to stop updating that copy.`,
      );
    }
  }
  return { records, problems };
}

/** The path for a copy's record: the one it has already, or a free one. */
export function recordPathFor(tree: Tree, directory: string, name: string): string {
  const { records } = readRecords(tree);
  const existing = records.find((r) => r.directory === directory && r.options.name === name);
  if (existing) return existing.path;
  let path = `${RECORDS}/${name}.record`;
  for (let n = 2; tree.exists(path); n++) path = `${RECORDS}/${name}.${n}.record`;
  return path;
}

/** Creates or replaces a record. */
export function writeRecord(tree: Tree, record: CopyRecord): void {
  const { path, version, directory, options } = record;
  // Compressed, so that a search and replace across the workspace cannot rewrite the past: the
  // next update would then take the user's edit for the template's own text, and undo it.
  const originals = Object.fromEntries(
    [...record.originals].map(([name, text]) => [name, gzipSync(text).toString('base64')]),
  );
  const json = JSON.stringify({ format: FORMAT, version, directory, options, originals }, null, 2);
  tree[tree.exists(path) ? 'overwrite' : 'create'](path, `${json}\n`);
}

function decode(path: string, json: Record<string, unknown>): CopyRecord {
  const { format, version, directory, options, originals } = json;
  if (format !== FORMAT) fail('it has no format number');
  if (typeof version !== 'string' || !/^\d+\.\d+\.\d+[\w.+-]*$/.test(version)) {
    fail('it has no version');
  }
  if (
    typeof directory !== 'string' ||
    !(directory === '' || directory.split('/').every(isPlainName))
  ) {
    fail('"directory" must be a folder in the workspace, written like src/app/datepicker');
  }
  const invalid = invalidSetting(options);
  if (invalid) fail(invalid);

  const files = Object.entries(Object(originals)).map(([name, packed]): [string, string] => {
    if (!isPlainName(name)) fail(`"${name}" is not a file name`);
    try {
      const bytes = Buffer.from(String(packed), 'base64');
      return [name, gunzipSync(bytes, { maxOutputLength: LARGEST_ORIGINAL }).toString()];
    } catch {
      fail(`the original of ${name} cannot be read`);
    }
  });
  if (!files.length) fail('it has no originals');
  return { path, version, directory, options: options as CopySettings, originals: new Map(files) };
}

function isPlainName(name: string): boolean {
  return !/^[. ]*$|[/\\:]|^(\.git|node_modules)$/i.test(name);
}

function fail(cause: string): never {
  throw new SchematicsException(cause);
}
