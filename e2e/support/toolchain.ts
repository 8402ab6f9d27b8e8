import { delimiter, dirname, join } from 'node:path';
import { ensureChrome } from '../../scripts/browsers.mjs';
import { REGISTRY_DATE, installNode, installTool } from '../../scripts/install.mjs';
import { ROOT, run } from '../../scripts/run.mjs';

/**
 * The releases that workspaces are made with. They are pinned because the newest CLI can ask for
 * packages that are not published yet.
 */
export const VERSIONS = {
  21: { cli: '21.2.32', framework: '21.2.27', components: '21.2.14' },
  22: { cli: '22.3.1', framework: '22.3.4', components: '22.3.2' },
};
const NODE_FOR_22 = '24.16.0';
/** The package that holds each package manager but npm. */
const MANAGERS = {
  pnpm: ['pnpm', '10.34.9'],
  yarn: ['@yarnpkg/cli-dist', '4.18.1'],
  bun: ['bun', '1.4.5'],
} as const;

export type Major = keyof typeof VERSIONS;
export type PackageManager = 'npm' | keyof typeof MANAGERS;

/** The supported Angular majors. */
export const MAJORS: readonly Major[] = [21, 22];

/** The version to use for one of Angular's own packages, or `undefined` for any other. */
export function pinnedVersion(name: string, major: Major): string | undefined {
  const { cli, framework, components } = VERSIONS[major];
  if (/^@angular\/(cli|build|ssr)$/.test(name)) return cli;
  if (/^@angular\/(cdk|material(-\w+-adapter)?|aria)$/.test(name)) return components;
  return name.startsWith('@angular/') ? framework : undefined;
}

const REGISTRY_AGE_MINUTES = Math.floor((Date.now() - Date.parse(REGISTRY_DATE)) / 60_000);

/** The flags that hide releases newer than `REGISTRY_DATE` from an install. Yarn has a variable. */
export const REGISTRY_DATE_FLAGS: Record<PackageManager, string[]> = {
  npm: [`--before=${REGISTRY_DATE}`],
  pnpm: [`--config.minimum-release-age=${REGISTRY_AGE_MINUTES}`],
  bun: [`--minimum-release-age=${REGISTRY_AGE_MINUTES * 60}`],
  yarn: [],
};

/** A program of a tool that `installTool` installs. */
export async function programOf(name: string, version: string, program: string): Promise<string> {
  const folder = await installTool(name, version);
  return join(folder.slice(0, -name.length), '.bin', program);
}

/** The script of a major's CLI, outside any workspace. */
export async function cliOf(major: Major): Promise<string> {
  return join(await installTool('@angular/cli', VERSIONS[major].cli), 'bin/ng.js');
}

/** Yarn reads none of npm's settings. */
async function yarnSettings(): Promise<NodeJS.ProcessEnv> {
  const registry = (await run('npm', ['config', 'get', 'registry'])).trim();
  return {
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
    YARN_NPM_MINIMAL_AGE_GATE: String(REGISTRY_AGE_MINUTES),
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
  };
}

/** The `node` program that runs a major's CLI, and the environment of a user's terminal. */
export interface Toolchain {
  readonly node: string;
  readonly env: NodeJS.ProcessEnv;
}

export async function toolchainFor(major: Major, manager: PackageManager): Promise<Toolchain> {
  // `npm test` puts the checkout's programs on the PATH and describes the checkout in variables.
  // With CI set, pnpm would refuse to change its lockfile.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(path$|ci$|npm_(package_|lifecycle_|config_(local_prefix|user_agent)))/i.test(name),
    ),
  );
  const path = (process.env['PATH'] ?? '').split(delimiter).filter((dir) => !dir.startsWith(ROOT));

  let node = process.execPath;
  if (major === 22) {
    const bin = await installNode(NODE_FOR_22);
    node = join(bin, 'node');
    path.unshift(bin);
  }
  if (manager !== 'npm') {
    const [name, version] = MANAGERS[manager];
    path.unshift(dirname(await programOf(name, version, manager)));
  }

  return {
    node,
    env: {
      ...env,
      ...(manager === 'yarn' && (await yarnSettings())),
      PATH: path.join(delimiter),
      CHROME_BIN: await ensureChrome(),
      NG_CLI_ANALYTICS: 'false',
      // Or `ng update` fetches the newest CLI to run in the pinned one's place.
      NG_DISABLE_VERSION_CHECK: 'true',
      // Node 22 and later then compile the CLI's code once, and not for each command.
      NODE_COMPILE_CACHE: join(ROOT, 'tmp/compile-cache'),
      npm_config_audit: 'false',
      NX_DAEMON: 'false',
      // Or each Nx command starts a process for each of its plugins.
      NX_ISOLATE_PLUGINS: 'false',
      NX_NO_CLOUD: 'true',
    },
  };
}
