// For npm scripts that need the dependencies and must also work in a fresh clone.
import { installIfNeeded } from './install.mjs';

await installIfNeeded();
