import type { Draft } from '../copy/draft';
import type { Release } from '../installed-package';
import type { CopySettings, Ui } from '../copy/settings';
import { bootstrap } from './bootstrap';
import type { Look } from './look';
import { material } from './material';
import { setAttributes } from './set-attributes';
import { tailwind } from './tailwind';

/** Every look but the plain one. */
export const LOOKS: Readonly<Record<Ui, Look>> = { material, bootstrap, tailwind };

/** The files that a look has of its own for a template. */
export function overlayOf(release: Release, template: CopySettings['template'], ui?: Ui) {
  const hasFiles = ui && LOOKS[ui].overlays.includes(template);
  return hasFiles ? release.templates(`${template}-${ui}`) : new Map<string, string>();
}

/** Restyles the shared markup and styles. It comes last, since other options look for plain text. */
export function applyLook(files: Draft, ui: Ui, isAttached: boolean): void {
  const { attributes, edits } = LOOKS[ui];
  for (const [file, edit] of Object.entries(edits)) {
    if (files.has(file) && !file.endsWith('.ts')) edit(files, file, isAttached);
  }
  for (const [file, text] of files) {
    if (attributes[file]) files.set(file, setAttributes(text, attributes[file]));
  }
  // A component's imports follow its markup.
  for (const [file, edit] of Object.entries(edits)) {
    if (files.has(file) && file.endsWith('.ts')) edit(files, file, isAttached);
  }
}
