import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ROOT } from '../run.mjs';
import { controllerPage } from './pages/controller';
import { directivesPage } from './pages/directives';
import { errorsPage } from './pages/errors';
import { generatorsPage } from './pages/generators';
import { harnessesPage } from './pages/harnesses';
import { inputsPage } from './pages/inputs';
import { messagesPage } from './pages/messages';
import { stylesPage } from './pages/styles';
import { Source } from './source';

export const REFERENCE_FOLDER = join(ROOT, 'docs/reference');

const NOTICE = '<!-- `npm run reference` writes this page from the source. Do not edit it. -->';

const PAGES = {
  'inputs.md': inputsPage,
  'controller.md': controllerPage,
  'directives.md': directivesPage,
  'styles.md': stylesPage,
  'errors.md': errorsPage,
  'messages.md': messagesPage,
  'harnesses.md': harnessesPage,
  'generators.md': generatorsPage,
};

export interface Reference {
  /** Each page's text, by its file name. */
  readonly pages: ReadonlyMap<string, string>;
  /** Where the code and its descriptions differ. The pages are complete only if there are none. */
  readonly problems: readonly string[];
}

export async function generateReference(source = new Source()): Promise<Reference> {
  const pages = new Map<string, string>();
  for (const [name, write] of Object.entries(PAGES)) {
    const filepath = join(REFERENCE_FOLDER, name);
    const options = { ...(await resolveConfig(filepath)), filepath };
    pages.set(name, await format(`${NOTICE}\n\n${write(source)}\n`, options));
  }
  return { pages, problems: [...source.problems] };
}
