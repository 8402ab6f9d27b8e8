import type { Note } from '../note';
import type { Remaining } from '../remaining';
import type { Changes } from '../sources/changes';
import type { Template } from '../sources/templates';
import { pathOf } from '../sources/workspace-sources';
import type { Survey } from '../survey';
import {
  asksControl,
  fixedNames,
  type Mention,
  mentionsInCode,
  mentionsInTemplate,
  noteOn,
  rename,
} from './mentions';

/**
 * Gives Material's errors our names. Unless nothing gives or declares the old names any more, only a
 * component whose pickers are all converted is changed, and only where it asks a control.
 */
export function renameErrors(
  survey: Survey,
  remaining: Remaining,
  changes: Changes,
  everywhere: boolean,
): Note[] {
  const { scope, templates, files, specs } = survey;
  const mentions = [
    ...templates.flatMap(mentionsInTemplate),
    ...[...files, ...specs].flatMap(mentionsInCode),
  ];
  const fixed = fixedNames(mentions);
  const isAllOurs = everywhere && mentions.every(({ path }) => scope.owns(path));
  return mentions.flatMap((mention) => {
    const own = templates.filter((it) => isOf(mention, it));
    const hasOurs = own.some((it) => remaining.hasOurs(it));
    const hasTheirs = own.some((it) => remaining.hasTheirs(it));
    if (hasTheirs && !hasOurs) return [];
    const isRenamed = asksControl(mention)
      ? isAllOurs || (hasOurs && !hasTheirs)
      : isAllOurs && !fixed.has(mention.name);
    if (isRenamed) changes.edit(mention.path, ...rename(mention));
    return noteOn(mention, isRenamed);
  });
}

/** Whether an error is named in a template, in one of its components, or in their specs. */
function isOf({ path }: Mention, template: Template): boolean {
  const source = path.replace(/\.spec\.ts$/, '.ts');
  return template.path === path || template.components.some(({ node }) => pathOf(node) === source);
}
