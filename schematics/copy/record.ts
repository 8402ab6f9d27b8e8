import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { createHash } from 'node:crypto';
import { readJson } from '../source/json-file';
import { type CopyRecord, decode, encode, FORMAT } from './record-format';
import { type CopySettings, mainFileOf } from './settings';

/** Where records are kept. */
export const RECORDS = '.smk-datepicker';

/** GitHub and GitLab then fold a record's diff. */
const ATTRIBUTES = '*.record linguist-generated gitlab-generated\n';

/** Reads every record. Those that cannot be used give a message that says what to do. */
export function readRecords(tree: Tree): { records: CopyRecord[]; problems: string[] } {
  const records: CopyRecord[] = [];
  const problems: string[] = [];
  const names = tree.getDir(RECORDS).subfiles.filter((name) => name.endsWith('.record'));
  for (const name of names.sort()) {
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
      if (!(error instanceof SchematicsException)) throw error;
      problems.push(
        `${path} is damaged (${error.message.replace(/\.$/, '')}). Restore it from version control, or delete it to stop updating that copy.`,
      );
    }
  }
  return { records, problems };
}

/** The record of the copy whose main file these settings would write. */
export function recordOf(tree: Tree, directory: string, settings: CopySettings) {
  return readRecords(tree).records.find(
    (record) =>
      record.directory === directory && mainFileOf(record.options) === mainFileOf(settings),
  );
}

/** A free path for a new record. It depends on the copy's folder, so two branches never share one. */
export function newRecordPath(tree: Tree, directory: string, settings: CopySettings): string {
  for (let attempt = 0; ; attempt++) {
    const hash = createHash('sha256').update(`${directory}/${mainFileOf(settings)}:${attempt}`);
    const path = `${RECORDS}/${settings.name}.${hash.digest('hex').slice(0, 8)}.record`;
    if (!tree.exists(path)) return path;
  }
}

/** Creates or replaces a record. */
export function writeRecord(tree: Tree, record: CopyRecord): void {
  tree[tree.exists(record.path) ? 'overwrite' : 'create'](record.path, encode(record));
  const attributes = `${RECORDS}/.gitattributes`;
  if (!tree.exists(attributes)) tree.create(attributes, ATTRIBUTES);
}
