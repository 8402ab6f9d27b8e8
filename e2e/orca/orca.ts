import { cpSync, existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, ROOT } from '../../scripts/run.mjs';
import type { Desktop } from './desktop';
import { until } from './until';

/** Longer than a browser holds back its events, and Orca a live region's text. */
const QUIET_MS = 1200;

const SPEECH = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)?(?:\{|\[|None|$)/gms;

/** The Orca screen reader, heard through its debug log. */
export class Orca {
  readonly #log: string;
  /** How many bytes of the log have been read. */
  #position = 0;

  private constructor(log: string) {
    this.#log = log;
  }

  static async start(desktop: Desktop): Promise<Orca> {
    if ((await attempt('pgrep', ['-u', String(process.getuid?.()), '-x', 'orca'])).ok) {
      throw new Error('Orca is running already, and a user can have only one. Quit it first.');
    }
    const settings = 'orca-customizations.py';
    cpSync(join(ROOT, 'e2e/orca', settings), join(desktop.home, '.local/share/orca', settings));
    const log = join(desktop.home, 'orca.log');
    desktop.launch('orca', '--debug-file', log);

    const orca = new Orca(log);
    await until('Orca', () => existsSync(log) && orca.#unread().includes('Starting registry'));
    return orca;
  }

  /** Waits until the log, since it was last read, has a text. */
  async notices(text: string): Promise<void> {
    await until(`"${text}" in Orca's log`, () => this.#unread().includes(text));
  }

  /** Waits until Orca has nothing more to do, and gives what it has said since the last call. */
  async listen(): Promise<string[]> {
    let size = -1;
    let changed = 0;
    await until('quiet', () => {
      const latest = statSync(this.#log).size;
      if (latest !== size) [size, changed] = [latest, Date.now()];
      return Date.now() - changed > QUIET_MS;
    });
    const text = this.#unread();
    this.#position += text.length;
    return [...text.toString().matchAll(SPEECH)]
      .map(([, speech]) => speech.replace(/\s+/g, ' ').trim())
      .filter(Boolean);
  }

  #unread(): Buffer {
    return readFileSync(this.#log).subarray(this.#position);
  }
}
