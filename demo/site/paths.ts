import { join } from 'node:path';
import { ROOT } from '../../scripts/run.mjs';

/** The site's Angular workspace. */
export const DEMO = join(ROOT, 'demo');

/** The gallery's examples. */
export const EXAMPLES = join(DEMO, 'src/app/examples');

/** The components and stylesheets that each build generates. */
export const GENERATED = join(DEMO, 'src/app/generated');

/** The built site, as in angular.json. */
export const SITE = join(ROOT, 'tmp/site');
