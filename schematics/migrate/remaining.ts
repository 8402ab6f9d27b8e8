import type { Element } from './markup/parse-markup';
import { ancestorsOf } from './markup/query';
import type { Conversion } from './pickers/conversion';
import { POPUP_KINDS, type PopupKind } from './popups';
import type { Template } from './sources/templates';
import type { Survey } from './survey';

const TAGS: Record<PopupKind, RegExp> = {
  date: /^(mat-(datepicker|date-range|calendar|(month|year|multi-year)-view)|matDatepicker$)/,
  time: /^(mat-timepicker|matTimepicker$)/,
};

/** Tells where Material's pickers remain after some conversions. */
export class Remaining {
  constructor(
    private readonly survey: Survey,
    readonly conversions: readonly Conversion[],
  ) {}

  /** Whether a template has a converted picker. */
  hasOurs(template: Template): boolean {
    return this.conversions.some((it) => it.template === template);
  }

  /** Whether a template still has some of Material's date or time markup. */
  hasTheirs(template: Template, kinds: readonly PopupKind[] = POPUP_KINDS): boolean {
    const converted = this.conversions
      .filter((it) => it.template === template)
      .flatMap(({ picker: { popup, fields, toggles } }) => [popup, ...fields, ...toggles]);
    const isConverted = (element: Element) =>
      converted.includes(element) ||
      ancestorsOf(element).some((it) => it.name.endsWith('picker') && converted.includes(it));
    const isTheirs = ({ name }: { name: string }) => kinds.some((kind) => TAGS[kind].test(name));
    return (
      !!template.isComputed ||
      template.markup.elements.some(
        (it) => [it, ...it.attributes].some(isTheirs) && !isConverted(it),
      )
    );
  }

  /** Whether any template does, a spec's included. */
  anywhere(kinds: readonly PopupKind[] = POPUP_KINDS): boolean {
    const { specs, templates } = this.survey;
    const inSpecs = specs.some(({ text }) =>
      kinds.some((kind) => text.includes(`<mat-${kind}picker`)),
    );
    return inSpecs || templates.some((it) => this.hasTheirs(it, kinds));
  }
}
