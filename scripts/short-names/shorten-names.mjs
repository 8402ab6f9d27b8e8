import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { entryPoints } from '../api-report/report.mjs';
import { compilerNames } from './compiler-names.mjs';
import { internalNames } from './internal-names.mjs';
import { publicNames } from './public-names.mjs';
import { renameMembers } from './rename-members.mjs';

/** Roughly by how common they are in minified code, which helps compression. `x` and `y` are in use. */
const LETTERS = 'etnroisalucdfphmgvbDEICwSMNTAkROFLPVjHBUGWqzYKZQXJ';

/** Angular's expressions take these for keywords, also where a member of the directive is meant. */
const KEYWORDS = ['as', 'if', 'in'];

/**
 * Every name of one or two letters that is free, shortest first.
 * @param {ReadonlySet<string>} taken
 */
export const freeNames = (taken) =>
  ['', ...LETTERS]
    .flatMap((second) => [...LETTERS].map((first) => first + second))
    .filter((name) => !KEYWORDS.includes(name) && !taken.has(name));

/**
 * Gives the members that no app can see short names in the built core, as a bundler does for
 * variables and `#private` members. Lifecycle hooks stay, and so do the hosts' `smk` members, since
 * apps extend those classes.
 * @param {string} project The core's tsconfig.
 * @param {string} folder The core as that project has built it.
 */
export function shortenNames(project, folder) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const config = ts.getParsedCommandLineOfConfigFile(project, {}, host);
  if (!config) throw new Error(`${project} cannot be read.`);
  const modules = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .map((file) => ({ path: join(folder, file), code: readFileSync(join(folder, file), 'utf8') }));
  const kept = new Set([
    ...publicNames(entryPoints().map(([, file]) => file)),
    ...modules.flatMap(({ code }) => [...compilerNames(code)]),
  ]);
  const shortNames = freeNames(kept);
  const names = new Map(
    internalNames(ts.createProgram(config.fileNames, config.options))
      .filter((name) => !kept.has(name) && !/^(smk|ng)[A-Z]/.test(name))
      .map((name, index) => [name, shortNames[index]]),
  );

  for (const { path, code } of modules) writeFileSync(path, renameMembers(code, names));
}
