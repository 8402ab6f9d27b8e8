// `npm start` and `npm run site`. It imports nothing from node_modules until there is one.
import { createRequire } from 'node:module';
import { installIfNeeded } from '../scripts/install.mjs';

try {
  await installIfNeeded();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}

const require = createRequire(import.meta.url);
require('tsx/cjs');
require('./site/main.ts');
