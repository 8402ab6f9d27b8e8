// `--lazy` and `--no-lazy` move the popup from one component to another. The merge works on one
// component at a time, and would take that for a deletion here and an addition there.
import { SchematicsException } from '@angular-devkit/schematics';
import { POPUP } from '../copy/swap-field';
import { isEdited } from '../merge/merge-text';
import type { Match } from './match-parts';
import { type CopyChanges, isPartEdited, mergeCopy } from './merge-copy';
import type { Part } from './part';

const pathsOf = (part?: Part) => part?.sheets.flatMap(({ path }) => path ?? []) ?? [];

/**
 * Merges a copy whose popup moves, or throws if an edit would stay behind. The stylesheets that both
 * forms have keep their text, so only the components' lists of them change.
 */
export function mergeMovedPopup(matches: readonly Match[]): CopyChanges {
  const latestPaths = matches.flatMap(({ latest }) => pathsOf(latest));
  const staying = new Map(
    matches
      .flatMap(({ original }) => original?.sheets ?? [])
      .flatMap(({ path, text }) => (path && latestPaths.includes(path) ? [[path, text]] : [])),
  );
  const asGenerated = (part: Part): Part => ({
    ...part,
    sheets: part.sheets.map((it) => ({ ...it, text: staying.get(it.path ?? '') ?? it.text })),
  });

  const prepared = matches.map((it) => ({ ...it, yours: it.yours && asGenerated(it.yours) }));
  for (const match of prepared) checkMovable(match);
  const { changes, notes } = mergeCopy(prepared);
  return { changes: changes.filter(({ path }) => !staying.has(path)), notes };
}

function checkMovable({ original, yours, latest }: Match): void {
  if (!original || !yours) return;
  if (!latest) {
    if (!isPartEdited(original, yours)) return;
    throw refusal(`You have edited ${yours.path} or its markup or styles, which would be removed.`);
  }

  const [popup, yourPopup, latestPopup] = [original, yours, latest].map(
    ({ markup }) => POPUP.exec(markup?.text ?? '')?.[0],
  );
  if (!popup && !latestPopup) return;
  if (popup && (!yourPopup || isEdited('html', popup, yourPopup))) {
    const path = yours.markup?.path ?? yours.path;
    throw refusal(`You have edited the popup's markup in ${path}, which would move to a new file.`);
  }
  if (pathsOf(original).join() !== pathsOf(yours).join()) {
    throw refusal(
      `You have changed which stylesheets ${yours.path} has, and the popup needs them.`,
    );
  }
  // The stylesheets that stay count as unedited by now, which leaves the inline ones.
  if (popup && isPartEdited(original, { ...original, sheets: yours.sheets })) {
    throw refusal(`You have edited the styles in ${yours.path}, which the popup needs too.`);
  }
}

const refusal = (cause: string) =>
  new SchematicsException(
    `${cause} Take those edits out (--diff shows them), run this command, and make them again.`,
  );
