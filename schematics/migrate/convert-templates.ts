import { valuesOf } from '../copy/value-types';
import type { Edit } from '../source/text-file';
import { EventTypes } from './event-type';
import { type Home, ImportHomes } from './imports/add-imports';
import { Obstacle } from './note';
import { Conversion, type Setting } from './pickers/conversion';
import { convertPicker } from './pickers/convert-picker';
import { findPickers } from './pickers/find-pickers';
import { Entanglements } from './pickers/obstacles';
import { POPUP_KINDS, type Popups } from './popups';
import type { Report } from './report';
import type { Changes } from './sources/changes';
import { checkTemplate, type Template } from './sources/templates';
import { pathOf } from './sources/workspace-sources';
import type { Survey } from './survey';

const FIRST_TAG = /<mat-(datepicker|date-range-input|calendar|timepicker)\b(?!-)/;

/** Converts each picker in the scope that can be converted, and reports the others. */
export function convertTemplates(
  survey: Survey,
  popups: Popups,
  changes: Changes,
  report: Report,
): Conversion[] {
  const { scope, sources, setup } = survey;
  const templates = survey.templates.filter(({ path, components }) =>
    [path, pathOf(components[0].node)].some((it) => scope.includes(it)),
  );
  templates.forEach(checkTemplate);

  const events = new EventTypes(sources, scope);
  const homes = new ImportHomes(sources, scope);
  const entanglements = new Entanglements(sources, survey.templates);
  const setting: Setting = {
    sources,
    selectors: popups.selectors,
    dateType: valuesOf({ template: 'picker', valueType: setup.valueType }).type,
    retypesEvents: events.canBeReplaced,
  };

  const converted = new Map<Conversion, Home[]>();
  for (const template of templates) {
    const { path, text, markup, isComputed } = template;
    const leave = (offset: number, { message: reason, section }: Obstacle) =>
      report.add('left', { path, offset, reason, section });
    if (isComputed && FIRST_TAG.test(text)) {
      leave(
        text.search(FIRST_TAG),
        new Obstacle('Its template is built by code, or has escaped quotes.'),
      );
    }
    for (const picker of findPickers(markup)) {
      const conversion = new Conversion(picker, template, setting);
      try {
        convertPicker(conversion, entanglements);
        converted.set(conversion, homes.of(conversion));
      } catch (error) {
        if (!(error instanceof Obstacle)) throw error;
        leave(picker.first.start, error);
      }
    }
  }

  const conversions = [...converted.keys()];
  // The date popup comes first, since the time popup takes its theme.
  for (const kind of POPUP_KINDS) {
    const ofKind = conversions.filter(({ popupKind }) => popupKind === kind);
    const popup = ofKind.length ? popups.generate(kind) : undefined;
    for (const conversion of ofKind) {
      const { template, tags, differences } = conversion;
      changes.edit(template.path, ...tags.edits.map((it) => escaped(it, template)));
      homes.add(changes, converted.get(conversion)!, conversion, popup!);
      report.add('differences', ...differences);
    }
  }
  if (events.canBeReplaced && conversions.some((it) => it.passesEvent)) events.replace(changes);
  return conversions;
}

/** An edit whose text can stand in the string of an inline template. */
function escaped(edit: Edit, { quote }: Template): Edit {
  if (!quote || quote === '`') return edit;
  const canSwap = quote === '"' && !edit.text.includes("'");
  return { ...edit, text: edit.text.replaceAll(quote, canSwap ? "'" : `\\${quote}`) };
}
