// `npm start`. Further arguments go to `ng serve`, as in `npm start -- --port 4300`.
import { spawn } from 'node:child_process';
import { installIfNeeded } from '../scripts/install.mjs';
import { run } from '../scripts/run.mjs';
import { DEMO, generateComponents, NG } from './workspace.mjs';

try {
  await installIfNeeded();
  console.log('Building the package…');
  await run('npm', ['run', 'build']);
  await generateComponents();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}

const server = spawn(process.execPath, [NG, 'serve', ...process.argv.slice(2)], {
  cwd: DEMO,
  stdio: 'inherit',
});
// A signal sent to this process alone would otherwise leave the server running.
process.on('SIGINT', () => server.kill('SIGINT'));
process.on('SIGTERM', () => server.kill('SIGTERM'));
server.on('exit', (code) => (process.exitCode = code ?? 0));
