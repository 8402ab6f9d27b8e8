import type ts from 'typescript';
import type { Attribute, Span } from '../markup/parse-markup';
import { printAttribute, renamed, TagEdits } from '../markup/tag-edits';
import { tokensOf, usesOf, variablesOf } from '../markup/tokens';
import type { Note, Section } from '../note';
import { MemberTypes } from '../sources/member-types';
import type { Template } from '../sources/templates';
import type { WorkspaceSources } from '../sources/workspace-sources';
import type { Picker } from './find-pickers';

/** What converted markup imports, apart from its popup. */
export const NEEDS = {
  SmkFor: 'smk-datepicker',
  SmkAllowOnly: 'smk-datepicker/material',
  SmkDateEvents: 'smk-datepicker/material',
  SmkDayClass: 'smk-datepicker/material',
  SmkMatInputs: 'smk-datepicker/material',
  SmkMatToggle: 'smk-datepicker/material',
  SmkStartView: 'smk-datepicker/material',
  MatInput: '@angular/material/input',
} as const;

/** What is the same for all pickers of a project. */
export interface Setting {
  readonly sources: WorkspaceSources;
  readonly selectors: { readonly date: string; readonly time: string };
  /** The name of the popups' value type. */
  readonly dateType: string;
  /** Whether `MatDatepickerInputEvent` gives way to our type everywhere. */
  readonly retypesEvents: boolean;
}

/** The changes that convert one picker. They are made only if no obstacle comes up. */
export class Conversion {
  readonly tags: TagEdits;
  readonly needs = new Set<keyof typeof NEEDS>();
  readonly differences: Note[] = [];
  /** The places in TypeScript that are to name the popup's class. */
  readonly classPlaces: ts.Node[] = [];
  readonly variables: ReadonlySet<string>;
  readonly types: MemberTypes;
  /** Whether a handler gets the whole event, so that its type matters. */
  passesEvent = false;

  constructor(
    readonly picker: Picker,
    readonly template: Template,
    readonly setting: Setting,
  ) {
    this.tags = new TagEdits(template.text);
    this.variables = variablesOf(template.markup);
    const classes = template.components.map(({ node }) => node);
    this.types = new MemberTypes(setting.sources.checker, classes, this.variables);
  }

  get popupKind(): 'date' | 'time' {
    return this.picker.kind === 'time' ? 'time' : 'date';
  }

  /** Material's module for this kind of picker. */
  get materialModule(): string {
    return this.popupKind === 'time' ? 'MatTimepickerModule' : 'MatDatepickerModule';
  }

  get selector(): string {
    return this.setting.selectors[this.popupKind];
  }

  /** The component's classes, with those that they extend. */
  get classes(): ts.ClassDeclaration[] {
    return this.template.components.flatMap(({ node }) => this.setting.sources.lineageOf(node));
  }

  differs({ start }: Span, reason: string, section: Section = 'small-differences'): void {
    this.differences.push({ path: this.template.path, offset: start, reason, section });
  }

  /** Code for an input that takes a date. It is cast unless its type is known to fit. */
  asDate(code: string): string {
    const fits = this.types.gives(code, 'Date', 'string', this.setting.dateType);
    return fits || /^\s*\$any\([^()]*\)\s*$/.test(code) ? code : `$any(${code.trim()})`;
  }

  /** An attribute that holds a date, under another name. */
  dateAttribute(attribute: Attribute, name: string): string {
    if (attribute.kind === 'text') return renamed(attribute, name);
    return printAttribute(`[${name}]`, this.asDate(attribute.value));
  }

  /** A bound attribute under another name, with a pipe that translates its value. */
  piped({ value }: Attribute, name: string, pipe: keyof typeof NEEDS): string {
    this.needs.add(pipe);
    const code = tokensOf({ text: value }).some(({ text }) => text === '?')
      ? `(${value.trim()})`
      : value.trim();
    return printAttribute(`[${name}]`, `${code} | smk${pipe.slice('Smk'.length)}`);
  }

  /** A handler for an output that gives a date or `null`, where Material's gave `any`. */
  dateHandler(code: string): string {
    const accepted = this.types.acceptedBy(code) ?? [];
    const fits =
      accepted.includes('any') ||
      ['null', this.setting.dateType].every((it) => accepted.includes(it));
    return fits ? code : withEventCast(code);
  }

  /** A name for a new reference. */
  newReference(stem: string): string {
    // Other pickers of the template may ask too, so each has its own number.
    const { first } = this.picker;
    const index = this.template.markup.elements
      .filter(({ name }) => name === first.name)
      .indexOf(first);
    let name = index ? `${stem}${index + 1}` : stem;
    while (this.template.text.includes(name)) name += '_';
    return name;
  }
}

/** A handler in which each whole `$event` is `any`. */
function withEventCast(code: string): string {
  const uses = usesOf('$event', { text: code, start: 0, end: code.length, view: {} });
  return uses.reduceRight(
    (text, { token: { start, end } }) => `${text.slice(0, start)}$any($event)${text.slice(end)}`,
    code,
  );
}
