import { existsSync } from 'node:fs';
import { attempt, run } from '../../scripts/run.mjs';

/** Each Debian package that the desktop needs, with a program of it. */
export const PROGRAMS = {
  orca: '/usr/bin/orca',
  'at-spi2-core': '/usr/libexec/at-spi-bus-launcher',
  'dbus-x11': '/usr/bin/dbus-launch',
  openbox: '/usr/bin/openbox',
  // Orca looks for another of itself with it.
  procps: '/usr/bin/pgrep',
  xdotool: '/usr/bin/xdotool',
  xvfb: '/usr/bin/Xvfb',
  // Orca sets up its own keys with it.
  'x11-xkb-utils': '/usr/bin/xkbcomp',
};

/** Installs the packages that are missing, or throws with the command that does. */
export async function ensurePackages(): Promise<void> {
  const missing = Object.entries(PROGRAMS).flatMap(([name, path]) =>
    existsSync(path) ? [] : name,
  );
  if (!missing.length) return;

  const install = ['install', '--no-install-recommends', ...missing];
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) {
    throw new Error(
      `Orca is driven on Debian or Ubuntu, and needs \`sudo apt-get ${install.join(' ')}\`.`,
    );
  }
  console.log(`Installing ${missing.join(', ')} with apt-get…`);
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }, echo: true };
  await attempt('apt-get', ['update', '-qq'], options);
  await run('apt-get', [...install, '-qq'], options);
}
