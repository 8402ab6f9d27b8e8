import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { type Plan, planCopy } from '../copy/component-options';
import { setDefault } from '../copy/compose';
import { editSource, textOf } from '../copy/draft';
import { type Component, componentOf, generateCopy } from '../copy/generate';
import { recordOf } from '../copy/record';
import { addImport } from '../source/imports';
import { appendToProperty, findMetadata, propertyValue, quote } from '../source/syntax';
import { readText, writeText } from '../source/text-file';
import { findTheme, withTheme } from '../timepicker/find-theme';
import { componentsFolder } from '../workspace/destination';
import { ALL_PARTS } from './providers/read-providers';
import type { Survey } from './survey';

export const POPUP_KINDS = ['date', 'time'] as const;
export type PopupKind = (typeof POPUP_KINDS)[number];

/** The two components that converted markup uses. Each is generated once, when it is first needed. */
export class Popups {
  readonly #plans: Record<PopupKind, Plan>;
  readonly #asksAdapter: boolean;

  constructor(
    private readonly tree: Tree,
    private readonly context: SchematicContext,
    { scope: { project }, sources, setup }: Survey,
  ) {
    this.#asksAdapter = setup.isUnknown;
    const selectors = sources
      .decorated('Component')
      .map(({ metadata }) => propertyValue(metadata, 'selector'));
    const taken = selectors.flatMap((it) => (it && ts.isStringLiteralLike(it) ? it.text : []));
    const plan = (kind: PopupKind, count = 1): Plan => {
      const found = planCopy(tree, kind === 'date' ? 'picker' : 'timepicker', {
        name: `${kind}-popup${count > 1 ? count : ''}`,
        project: project.name,
        path: componentsFolder(project),
        flat: false,
        ui: 'material',
        attach: true,
        valueType: setup.valueType === 'date' ? undefined : setup.valueType,
      });
      const isFree =
        !taken.includes(found.settings.selector) &&
        !tree.getDir(found.directory).subfiles.length &&
        !this.#recordOf(found);
      return isFree || this.#existing(found) ? found : plan(kind, count + 1);
    };
    this.#plans = { date: plan('date'), time: plan('time') };
  }

  get selectors(): Record<PopupKind, string> {
    const selectorOf = (plan: Plan) => (this.#existing(plan) ?? plan.settings).selector;
    return { date: selectorOf(this.#plans.date), time: selectorOf(this.#plans.time) };
  }

  /** The component from an earlier run, or else a new one. */
  generate(kind: PopupKind): Component {
    const { tree, context } = this;
    const plan = this.#plans[kind];
    const existing = this.#existing(plan);
    if (existing) return existing;
    const full: Plan =
      kind === 'date'
        ? { ...plan, settings: { ...plan.settings, mode: 'single' } }
        : withTheme(plan, findTheme(tree, plan));
    const component = generateCopy(tree, context, full);

    // These are edits of the copy, as its owner would make them, so `update` keeps them.
    const { path } = component;
    const files = new Map([[path, readText(tree, path)]]);
    setDefault(files, path, 'keepInvalid', 'true');
    if (kind === 'date') setDefault(files, path, 'keepTime', 'false');
    if (this.#asksAdapter) {
      for (const [name, module] of [
        ['provideDatepicker', 'smk-datepicker'],
        ['fromDateAdapter', 'smk-datepicker/material'],
      ]) {
        editSource(files, path, (source) => addImport(source, name, module).edits);
      }
      const provider = `provideDatepicker(() => fromDateAdapter(${ALL_PARTS.map(quote).join(', ')}))`;
      editSource(files, path, (source) =>
        appendToProperty(findMetadata(source, 'Component')[0], 'providers', provider),
      );
    }
    writeText(tree, path, textOf(files, path));
    return component;
  }

  #recordOf({ directory, settings }: Plan) {
    return recordOf(this.tree, directory.slice(1), settings);
  }

  /** The copy at a plan's place, if it is what a migration would make there. */
  #existing(plan: Plan): Component | undefined {
    const { options } = this.#recordOf(plan) ?? {};
    if (
      !options?.attach ||
      options.ui !== 'material' ||
      options.valueType !== plan.settings.valueType
    ) {
      return undefined;
    }
    const component = componentOf(posix.relative('/', plan.directory), options);
    const text = this.tree.exists(component.path) ? readText(this.tree, component.path) : '';
    const isOurs = text.includes('keepInvalid');
    return isOurs && text.includes('fromDateAdapter') === this.#asksAdapter ? component : undefined;
  }
}
