import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ROOT } from './run.mjs';

/**
 * Reads a JSON file. A relative path starts at the checkout.
 * @param {string} file
 */
export const readJson = (file) => JSON.parse(readFileSync(resolve(ROOT, file), 'utf8'));
