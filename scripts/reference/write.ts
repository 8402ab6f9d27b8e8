import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LLMS_FILE, llmsText } from '../manual/llms-text';
import { generateReference, REFERENCE_FOLDER } from './reference';

writeFileSync(LLMS_FILE, llmsText());

void generateReference().then(({ pages, problems }) => {
  if (problems.length) {
    console.error(['The reference was not written.', ...problems].join('\n- '));
    process.exitCode = 1;
    return;
  }
  rmSync(REFERENCE_FOLDER, { recursive: true, force: true });
  mkdirSync(REFERENCE_FOLDER);
  for (const [name, text] of pages) writeFileSync(join(REFERENCE_FOLDER, name), text);
});
