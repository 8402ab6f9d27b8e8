// `npm start` and `npm run site`. It imports nothing from node_modules until there is one.
import { createRequire } from 'node:module';
import { installIfNeeded } from '../scripts/install.mjs';
import { run } from '../scripts/run.mjs';

try {
  await installIfNeeded();
  console.log('Building the package…');
  await run('npm', ['run', 'build']);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}

const require = createRequire(import.meta.url);
require('tsx/cjs');
require('./site/main.ts');
