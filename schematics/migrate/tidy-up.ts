import type { Tree } from '@angular-devkit/schematics';
import { renameErrors } from './errors/rename-errors';
import { removeItems, unusedImports } from './imports/remove-material';
import { findLeftovers } from './leftovers';
import { findPickers } from './pickers/find-pickers';
import { carryOver } from './providers/carry-over';
import type { Site } from './providers/read-providers';
import type { Remaining } from './remaining';
import type { Report } from './report';
import type { Changes } from './sources/changes';
import { pathOf } from './sources/workspace-sources';
import type { Survey } from './survey';

/** Makes the rest of the app fit the converted pickers: its providers, error names and imports. */
export function tidyUp(
  tree: Tree,
  survey: Survey,
  remaining: Remaining,
  changes: Changes,
  report: Report,
): void {
  const { scope, setup, providers } = survey;
  const hasTimes = remaining.conversions.some(({ popupKind }) => popupKind === 'time');
  for (const site of setup.sites.filter((it) => mayReachOurs(it, survey, remaining))) {
    report.add('differences', ...carryOver(changes, setup, site, hasTimes));
  }

  const { specs, styles, errorKeys } = findLeftovers(tree, scope);
  const dependent = scope.dependentPackage();
  const isMaterialGone = !dependent && !scope.project.isLibrary && !remaining.anywhere();
  const renamesAll = isMaterialGone && !errorKeys.length;
  report.add('differences', ...renameErrors(survey, remaining, changes, renamesAll), ...errorKeys);
  report.add('specs', ...specs);
  report.add('styles', ...styles);

  const asksAdapter = setup.isUnknown || setup.sites.some((it) => setup.partsOf(it).length);
  const areProvidersUnused = isMaterialGone && !asksAdapter && !providers.otherUses.length;
  const unusedProviders = areProvidersUnused
    ? providers.items.filter((it) => scope.owns(pathOf(it)))
    : [];
  removeItems(changes, [...unusedImports(survey, remaining), ...unusedProviders]);

  if (dependent) report.remark(`Material's date providers stay, since ${dependent} may use them.`);
  if (setup.isUnknown) {
    report.remark(
      'Not all date providers could be read, so the popups ask the DateAdapter that they find.',
    );
  }
}

/** A component that has pickers, none of which is converted, has its providers for those. */
function mayReachOurs({ component }: Site, { templates }: Survey, remaining: Remaining): boolean {
  const own = templates.find(({ components }) => components.some(({ node }) => node === component));
  return !own || !findPickers(own.markup).length || remaining.hasOurs(own);
}
