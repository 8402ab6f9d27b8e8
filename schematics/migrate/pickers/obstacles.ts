import { CssSelector, SelectorMatcher } from '@angular/compiler';
import ts from 'typescript';
import { propertyValue } from '../../source/syntax';
import type { Element } from '../markup/parse-markup';
import { ancestorsOf, attributeOf, attributesOf, literalOf } from '../markup/query';
import { Obstacle } from '../note';
import type { Template } from '../sources/templates';
import { type Decorated, isDeclared, type WorkspaceSources } from '../sources/workspace-sources';
import type { Conversion } from './conversion';
import { inputsOf } from './convert-fields';
import { LINKS, usesOfElement } from './find-pickers';

/** The classes of Material's pickers and their parts. */
export const PICKER_CLASSES =
  /^Mat(Datepicker(Input|Toggle)?|DateRange(Input|Picker)|(Start|End)Date|Calendar|Timepicker(Input|Toggle)?)$/;

/** What the workspace has that binds some pickers to Material. It is looked for once. */
export class Entanglements {
  /** The app's directives that reach for a Material picker on or in their element. */
  readonly #directives = new SelectorMatcher<ts.ClassDeclaration>();
  /** The other package that has a module of Material's name, and so the same tags. */
  readonly #lookalikes: { module: string; names: string[] }[];
  readonly #strategies: ts.Identifier[];

  constructor(
    private readonly sources: WorkspaceSources,
    templates: readonly Template[],
  ) {
    const projects = ({ name, attributes }: Element) =>
      name === 'ng-content' && attributes.some(({ value }) => /mat-?(date|time)/i.test(value));
    const wrappers = templates
      .filter(({ markup }) => markup.elements.some(projects))
      .flatMap(({ components }) => components.map(({ node }) => node));
    for (const { node, metadata } of ['Directive', 'Component'].flatMap((it) =>
      sources.decorated(it),
    )) {
      const given = propertyValue(metadata, 'selector');
      if (!given || !ts.isStringLiteralLike(given)) continue;
      const members = sources.lineageOf(node).flatMap((it) => [...it.members]);
      const outward = members.filter(
        (it) => !/viewChild/i.test(it.getText()) && !ts.isMethodDeclaration(it),
      );
      const reaches = sources.usesOf(PICKER_CLASSES, outward).some(isInjectedOrQueried);
      if (
        reaches ||
        wrappers.includes(node) ||
        /mat-?(date|time)picker|matStartDate|mat-calendar/i.test(given.text)
      ) {
        this.#directives.addSelectables(CssSelector.parse(given.text), node);
      }
    }
    this.#lookalikes = sources
      .imports()
      .filter(({ module }) => /^(?!@angular\/|\.).*(date|time)-?picker/.test(module));
    this.#strategies = sources.usesOf(/^MAT_DATE_RANGE_SELECTION_STRATEGY$/);
  }

  /** Throws if one of these concerns a picker. */
  check({ picker, template, materialModule }: Conversion, elements: readonly Element[]): void {
    const other = this.#lookalikes.find(({ names }) => names.includes(materialModule));
    if (other) throw new Obstacle(`Its tags may be those of ${other.module}.`);

    const hasStrategy = this.#strategies.some((it) => {
      const decorator = ts.findAncestor(it, ts.isDecorator);
      const isComponents = decorator?.getText().startsWith('@Component');
      return !isComponents || template.components.some(({ node }) => node === decorator?.parent);
    });
    if (hasStrategy && picker.kind === 'range') {
      throw new Obstacle('The app provides a range selection strategy.', 'ranges');
    }

    for (const element of [...elements, ...elements.flatMap(ancestorsOf)]) {
      const selector = new CssSelector();
      selector.setElement(element.name);
      for (const { name } of element.attributes) selector.addAttribute(name);
      this.#directives.match(selector, (_, directive) => {
        if (!template.components.some((it) => this.#canUse(it, directive))) return;
        throw new Obstacle(
          `${directive.name?.text} works with Material's picker.`,
          'pickers-in-code',
        );
      });
    }
  }

  /** A component of an NgModule is taken to see every directive. */
  #canUse({ metadata }: Decorated, directive: ts.Node): boolean {
    return isDeclared(metadata) || this.sources.scopeOf(metadata).has(directive);
  }
}

function isInjectedOrQueried(use: ts.Identifier): boolean {
  const member = ts.findAncestor(use, ts.isClassElement)!;
  return ts.isConstructorDeclaration(member) || /inject\b|contentChild/i.test(member.getText());
}

/** Throws if a picker's own markup has something that we have no equal of. */
export function checkMarkup(conversion: Conversion, entanglements: Entanglements): void {
  const { picker, template } = conversion;
  const { kind, popup, fields, toggles } = picker;
  if (kind !== 'calendar' && (popup ? !fields.length : attributeOf(fields[0], LINKS[kind]))) {
    throw new Obstacle(
      'Its input and its popup are not bound to each other in one template.',
      'pickers-in-code',
    );
  }
  for (const name of ['monthSelected', 'yearSelected']) {
    if (attributeOf(popup, name, 'output')) {
      throw new Obstacle(`It is built on (${name}).`, 'month-pickers');
    }
  }
  if (attributeOf(popup, 'calendarHeaderComponent') ?? attributeOf(popup, 'headerComponent')) {
    throw new Obstacle('It has a header of its own.', 'custom-headers');
  }

  const inputs = inputsOf(conversion);
  for (const input of inputs) {
    const type = attributeOf(input, 'type');
    if (type && !['text', 'hidden', 'search', 'tel'].includes(literalOf(type) ?? '')) {
      throw new Obstacle(`Its input has ${type.source}, and must be a text input.`);
    }
    const exported = attributesOf(input, 'reference').find(({ value }) =>
      /^mat(Date|Time)/.test(value),
    );
    if (exported) throw new Obstacle(`The template reads ${exported.source}.`, 'pickers-in-code');
  }
  for (const element of [...toggles, ...fields.filter(({ name }) => name !== 'input')]) {
    if (usesOfElement(template.markup, element).length) {
      throw new Obstacle(`The template reads its <${element.name}>.`, 'pickers-in-code');
    }
  }
  entanglements.check(conversion, [popup ?? [], fields, inputs, toggles].flat());
}
