import { type ChildProcess, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { attempt, run } from '../../scripts/run.mjs';
import { scratchFolder } from '../support/scratch';
import { ensurePackages, PROGRAMS } from './ensure-packages';
import { until } from './until';

/** A screen, a window manager and an accessibility bus that share nothing with the user's own. */
export class Desktop {
  readonly home = scratchFolder();
  /** What a program needs to run on this desktop. */
  readonly env: Record<string, string> = {
    PATH: process.env['PATH'] ?? '',
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  };
  readonly #processes: ChildProcess[] = [];

  private constructor() {
    process.on('exit', () => this.stop());
    // A signal would end this process without the event above.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));
  }

  static async start(): Promise<Desktop> {
    await ensurePackages();
    const desktop = new Desktop();
    const { env } = desktop;
    const screen = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x900x24'];
    env['DISPLAY'] = `:${await firstLine(desktop.launch('Xvfb', ...screen))}`;
    env['DBUS_SESSION_BUS_ADDRESS'] = await firstLine(
      desktop.launch('dbus-daemon', '--session', '--print-address'),
    );
    desktop.launch('openbox');
    desktop.launch(
      PROGRAMS['at-spi2-core'],
      '--launch-immediately',
      '--a11y=1',
      '--screen-reader=1',
    );
    await until('the accessibility bus', () => desktop.#hasService('org.a11y.Bus'));
    return desktop;
  }

  /** Starts a program in a process group of its own, so that `stop` ends its children too. */
  launch(program: string, ...args: string[]): ChildProcess {
    const child = spawn(program, args, {
      env: this.env,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    child.stdout.resume();
    this.#processes.push(child);
    return child;
  }

  /** Presses keys by their X names, such as `Return` or `shift+Tab`. Orca hears only real ones. */
  async press(...keys: string[]): Promise<void> {
    await run('xdotool', ['key', '--delay', '80', ...keys], { env: this.env });
  }

  stop(): void {
    for (const { pid, spawnfile } of this.#processes.splice(0).reverse()) {
      try {
        // Orca can hang on a gentler signal once its bus is gone. Xvfb needs one to free its display.
        if (pid) process.kill(-pid, spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      } catch {
        // It has ended by itself.
      }
    }
  }

  async #hasService(name: string): Promise<boolean> {
    const bus = 'org.freedesktop.DBus';
    const question = ['--print-reply', `--dest=${bus}`, '/', `${bus}.GetNameOwner`];
    return (await attempt('dbus-send', [...question, `string:${name}`], { env: this.env })).ok;
  }
}

async function firstLine(child: ChildProcess): Promise<string> {
  for await (const line of createInterface(child.stdout!)) return line;
  throw new Error(`${child.spawnfile} did not start.`);
}
