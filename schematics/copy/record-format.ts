// docs/updating.md describes these formats. Each that was released must stay readable.
import { SchematicsException } from '@angular-devkit/schematics';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Files } from '../installed-package';
import { type CopySettings, invalidSetting } from './settings';

/** The format that is written. */
export const FORMAT = 2;
const LARGEST_UNPACKED = 2 ** 22;

/** A copy as one version of the templates made it, before anyone edited it. */
export interface Generation {
  readonly version: string;
  readonly options: CopySettings;
  readonly originals: Files;
}

/** How one component was generated. */
export interface CopyRecord extends Generation {
  /** The record's own path. */
  readonly path: string;
  /** The copy's folder, from the workspace's root and without a leading slash. */
  readonly directory: string;
  /** What the last updates started from, oldest first. They show whether one was undone. */
  readonly earlier: readonly Generation[];
}

/** A record's text. */
export function encode({ version, directory, options, originals, earlier }: CopyRecord): string {
  const json = {
    format: FORMAT,
    version,
    directory,
    options,
    earlier: earlier.map((it) => pack({ ...it, originals: Object.fromEntries(it.originals) })),
    originals: pack(Object.fromEntries(originals)),
  };
  return `${JSON.stringify(json, null, 2)}\n`;
}

/** Reads a record of any format, or throws with what is wrong in it. */
export function decode(path: string, json: Record<string, unknown>): CopyRecord {
  const { format, directory, earlier = [] } = json;
  if (format !== 1 && format !== FORMAT) fail('it has no format number');
  if (
    typeof directory !== 'string' ||
    !(directory === '' || directory.split('/').every(isPlainName))
  ) {
    fail('"directory" must be a folder in the workspace, written like src/app/datepicker');
  }
  if (!Array.isArray(earlier)) fail('"earlier" is not a list');

  const originals = format === 1 ? unpackEach(json['originals']) : unpack(json['originals']);
  return {
    ...generationOf({ ...json, originals }),
    path,
    directory,
    earlier: earlier.map((packed) => generationOf(unpack(packed))),
  };
}

function generationOf({ version, options, originals }: Record<string, unknown>): Generation {
  if (typeof version !== 'string' || !/^\d+\.\d+\.\d+[\w.+-]*$/.test(version)) {
    fail('it has no version');
  }
  const invalid = invalidSetting(options);
  if (invalid) fail(invalid);
  const files = Object.entries(Object(originals)).map(([name, text]): [string, string] =>
    isPlainName(name) ? [name, String(text)] : fail(`"${name}" is not a file name`),
  );
  if (!files.length) fail('it has no originals');
  return { version, options: options as CopySettings, originals: new Map(files) };
}

/**
 * Compressed, so that a search and replace across the workspace cannot rewrite the past: the next
 * update would then take the user's edit for the template's own text, and undo it.
 */
const pack = (value: object) => gzipSync(JSON.stringify(value)).toString('base64');

const unpack = (packed: unknown): Record<string, unknown> =>
  Object(inflate(packed, 'its originals', JSON.parse));

/** Format 1 packs each file by itself. */
const unpackEach = (files: unknown) =>
  Object.fromEntries(
    Object.entries(Object(files)).map(([name, packed]) => [
      name,
      inflate(packed, `the original of ${name}`, String),
    ]),
  );

function inflate(packed: unknown, what: string, parse: (text: string) => unknown): unknown {
  try {
    const bytes = Buffer.from(String(packed), 'base64');
    return parse(gunzipSync(bytes, { maxOutputLength: LARGEST_UNPACKED }).toString());
  } catch {
    fail(`${what} cannot be read`);
  }
}

function isPlainName(name: string): boolean {
  return !/^[. ]*$|[/\\:]|^(\.git|node_modules)$/i.test(name);
}

function fail(cause: string): never {
  throw new SchematicsException(cause);
}
