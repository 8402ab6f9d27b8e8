import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

/** The checkout's folder. */
export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * @typedef {object} RunOptions
 * @property {string} [cwd] The checkout by default.
 * @property {NodeJS.ProcessEnv} [env] This process's by default.
 * @property {boolean} [echo] Also print the output as it arrives.
 * @property {string} [label] Print it in whole lines that begin with this, beside another program's.
 * @property {number} [timeout] Milliseconds after which the program is ended.
 */

/**
 * Runs a program to its end, and gives its verdict and both its streams as plain text.
 * @param {string} program
 * @param {readonly string[]} args
 * @param {RunOptions} [options]
 * @returns {Promise<{ ok: boolean, output: string }>}
 */
export function attempt(program, args, { cwd = ROOT, env, echo, label, timeout } = {}) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && program === 'npm';
  const child = spawn(program, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd,
    env,
    shell,
    timeout,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
      if (echo && !label) process.stdout.write(text);
    });
    if (echo && label) {
      createInterface(stream).on('line', (line) => console.log(`[${label}] ${line}`));
    }
  }
  return new Promise((resolve) => {
    child.on('error', (error) => resolve({ ok: false, output: error.message }));
    child.on('close', (code) =>
      resolve({ ok: code === 0, output: stripVTControlCharacters(output) }),
    );
  });
}

/**
 * Runs a program that must succeed, and gives its output.
 * @param {string} program
 * @param {readonly string[]} args
 * @param {RunOptions} [options]
 */
export async function run(program, args, options = {}) {
  const { ok, output } = await attempt(program, args, options);
  if (ok) return output;
  throw new Error(
    `\`${[program, ...args].join(' ')}\` failed in ${options.cwd ?? ROOT}:\n${output}`,
  );
}
