import type { Element } from './markup/parse-markup';
import { ancestorsOf } from './markup/query';
import type { Conversion } from './pickers/conversion';
import type { PopupKind } from './popups';
import type { Template } from './sources/templates';

const TAGS: Record<PopupKind, RegExp> = {
  date: /^(mat-(datepicker|date-range|calendar|(month|year|multi-year)-view)|matDatepicker$)/,
  time: /^(mat-timepicker|matTimepicker$)/,
};

/** Whether a template still has some of Material's date or time markup after its conversions. */
export function stillHas(
  kind: PopupKind,
  template: Template,
  conversions: readonly Conversion[],
): boolean {
  if (template.isComputed) return true;
  const converted = conversions
    .filter((it) => it.template === template)
    .flatMap(({ picker: { popup, fields, toggles } }) => [popup, ...fields, ...toggles]);
  const isConverted = (element: Element) =>
    converted.includes(element) ||
    ancestorsOf(element).some((it) => it.name.endsWith('picker') && converted.includes(it));
  return template.markup.elements.some(
    (it) => !isConverted(it) && [it, ...it.attributes].some(({ name }) => TAGS[kind].test(name)),
  );
}
