import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import type ts from 'typescript';
import type { Component } from '../copy/generate';
import { valuesOf } from '../copy/value-types';
import type { Edit } from '../source/text-file';
import {
  asksControl,
  fixedNames,
  type Mention,
  mentionsInCode,
  mentionsInTemplate,
  noteOn,
  rename,
} from './error-names';
import { EventTypes } from './event-type';
import { type Home, ImportHomes } from './imports/add-imports';
import { importsIn, importsOf, removeItems } from './imports/remove-material';
import { findLeftovers } from './leftovers';
import { Obstacle } from './note';
import { Conversion, type Setting } from './pickers/conversion';
import { convertPicker } from './pickers/convert-picker';
import { findPickers } from './pickers/find-pickers';
import { Entanglements } from './pickers/obstacles';
import { type PopupKind, Popups } from './popups';
import { carryOver } from './providers/carry-over';
import { DateSetup } from './providers/date-setup';
import { ProviderReader, type Site } from './providers/read-providers';
import { stillHas } from './remaining';
import { Report } from './report';
import type { Scope } from './scope';
import { Changes } from './sources/changes';
import { checkTemplate, readTemplates, type Template } from './sources/templates';
import { isSpec, pathOf, WorkspaceSources } from './sources/workspace-sources';

const KINDS: readonly PopupKind[] = ['date', 'time'];

const kindOf = ({ picker }: Conversion): PopupKind => (picker.kind === 'time' ? 'time' : 'date');

/** One run of the command: it reads the workspace, and collects the changes and the report. */
export class Migration {
  readonly changes: Changes;
  readonly report: Report;
  /** The pickers that are converted, each with the places for its imports. */
  readonly converted = new Map<Conversion, Home[]>();

  readonly #sources: WorkspaceSources;
  /** The sources and the templates that can run together with the project. */
  readonly #files: ts.SourceFile[];
  readonly #templates: Template[];
  readonly #providers: ProviderReader;
  readonly #setup: DateSetup;

  constructor(
    private readonly tree: Tree,
    private readonly context: SchematicContext,
    private readonly scope: Scope,
  ) {
    const sources = (this.#sources = new WorkspaceSources(tree, scope.projects, scope.project));
    this.changes = new Changes(tree);
    this.report = new Report(this.changes);
    this.#files = sources.appSources.filter(({ fileName }) => scope.concerns(fileName));
    this.#templates = readTemplates(tree, sources).filter(({ path }) => scope.concerns(path));
    this.#providers = new ProviderReader(sources, this.#files);
    this.#setup = new DateSetup(sources, this.#providers);
  }

  run(): void {
    const leftovers = findLeftovers(this.tree, this.scope);
    this.#convertTemplates();
    if (!this.converted.size) return;

    const dependent = this.scope.dependentPackage();
    const isMaterialGone =
      !dependent && !this.scope.project.isLibrary && !KINDS.some((it) => this.#remains(it));
    const followsAdapter = this.#carryOverProviders();
    this.#renameErrors(isMaterialGone && !leftovers.errorKeys.length);
    const keepsProviders =
      !isMaterialGone || followsAdapter || this.#providers.otherUses.length > 0;
    const providers = keepsProviders
      ? []
      : this.#providers.items.filter((it) => this.scope.owns(pathOf(it)));
    removeItems(this.changes, [...this.#unusedImports(), ...providers]);

    if (dependent)
      this.report.remark(`Material's date providers stay, since ${dependent} may use them.`);
    this.report.add('differences', ...leftovers.errorKeys);
    this.report.add('specs', ...leftovers.specs);
    this.report.add('styles', ...leftovers.styles);
  }

  #convertTemplates(): void {
    const { scope, changes, report } = this;
    const sources = this.#sources;
    const templates = this.#templates.filter(({ path, components }) =>
      [path, pathOf(components[0].node)].some((it) => scope.includes(it)),
    );
    templates.forEach(checkTemplate);

    const popups = new Popups(this.tree, this.#setup, scope.project, sources);
    const events = new EventTypes(sources, scope);
    const homes = new ImportHomes(sources, scope);
    const entanglements = new Entanglements(sources);
    const setting: Setting = {
      sources,
      selectors: popups.selectors,
      dateType: valuesOf({ template: 'picker', valueType: this.#setup.valueType }).type,
      retypesEvents: events.canBeReplaced,
      hasOwnText: this.#setup.hasOwnText,
    };

    for (const template of templates) {
      const { path, text, markup, isComputed } = template;
      const leave = (offset: number, { message: reason, section }: Obstacle) =>
        report.add('left', { path, offset, reason, section });
      const firstTag = text.search(/<mat-(datepicker|date-range-input|calendar|timepicker)\b(?!-)/);
      if (isComputed && firstTag >= 0)
        leave(firstTag, new Obstacle('Its template is built by code, or has escapes.'));
      for (const picker of findPickers(markup)) {
        const conversion = new Conversion(picker, template, setting);
        try {
          convertPicker(conversion, entanglements);
          this.converted.set(conversion, homes.of(conversion));
        } catch (error) {
          if (!(error instanceof Obstacle)) throw error;
          leave(picker.first.start, error);
        }
      }
    }

    const generated: Partial<Record<PopupKind, Component>> = {};
    // The date popup comes first, since the time popup takes its theme.
    for (const kind of KINDS) {
      for (const conversion of this.#conversions.filter((it) => kindOf(it) === kind)) {
        const { template, tags, differences } = conversion;
        changes.edit(template.path, ...tags.edits.map((it) => escaped(it, template)));
        homes.add(
          changes,
          this.converted.get(conversion)!,
          conversion,
          (generated[kind] ??= popups.generate(this.context, kind)),
        );
        report.add('differences', ...differences);
      }
    }
    if (events.canBeReplaced && this.#conversions.some((it) => it.passesEvent))
      events.replace(changes);
  }

  get #conversions(): Conversion[] {
    return [...this.converted.keys()];
  }

  /** Says whether the pickers go on asking the app's adapter. */
  #carryOverProviders(): boolean {
    const setup = this.#setup;
    const hasTimes = this.#conversions.some((it) => kindOf(it) === 'time');
    const sites = setup.sites.filter((it) => this.#mayReachConverted(it));
    for (const site of sites)
      this.report.add('differences', ...carryOver(this.changes, setup, site, hasTimes));
    if (setup.isUnknown) {
      this.report.remark(
        'Not all date providers could be read, so the popups ask the DateAdapter that they find: docs/migrating.md#providers',
      );
    }
    return setup.isUnknown || setup.sites.some((it) => setup.partsOf(it).length);
  }

  /** A component that has pickers, none of which is converted, has its providers for those. */
  #mayReachConverted({ component }: Site): boolean {
    const own = this.#templates.find(({ components }) =>
      components.some(({ node }) => node === component),
    );
    return (
      !own ||
      !findPickers(own.markup).length ||
      this.#conversions.some(({ template }) => template === own)
    );
  }

  /** While Material's pickers remain, only a component that has none of them can change its names. */
  #renameErrors(everywhere: boolean): void {
    const specs = this.#sources.sources.filter(
      ({ fileName }) => isSpec(fileName) && this.scope.owns(fileName),
    );
    const mentions = [
      ...this.#templates.flatMap(mentionsInTemplate),
      ...[...this.#files, ...specs].flatMap(mentionsInCode),
    ];
    const fixed = fixedNames(mentions);
    const isAllOurs = everywhere && mentions.every(({ path }) => this.scope.owns(path));
    for (const mention of mentions) {
      const own = this.#templates.filter((it) => isOf(mention, it));
      const hasOurs = this.#conversions.some(({ template }) => own.includes(template));
      const hasTheirs = own.some((template) =>
        KINDS.some((it) => stillHas(it, template, this.#conversions)),
      );
      if (hasTheirs && !hasOurs) continue;
      const isRenamed = asksControl(mention)
        ? isAllOurs || (hasOurs && !hasTheirs)
        : isAllOurs && !fixed.has(mention.name);
      if (isRenamed) this.changes.edit(mention.path, ...rename(mention));
      this.report.add('differences', ...noteOn(mention, isRenamed));
    }
  }

  #remains(kind: PopupKind): boolean {
    const inSpecs = this.#sources.sources.some(
      ({ fileName, text }) =>
        isSpec(fileName) && this.scope.owns(fileName) && text.includes(`<mat-${kind}picker`),
    );
    return inSpecs || this.#templates.some((it) => stillHas(kind, it, this.#conversions));
  }

  /** Material's modules and directives, in the lists whose templates no longer use them. */
  #unusedImports(): ts.Node[] {
    const { scope } = this;
    return KINDS.flatMap((kind) => {
      const templates = this.#conversions
        .filter((it) => kindOf(it) === kind)
        .map(({ template }) => template);
      // A library's modules may serve templates that are not in this workspace.
      if (templates.length && !this.#remains(kind) && !scope.project.isLibrary) {
        return importsIn(
          this.#sources,
          kind,
          this.#files.filter(({ fileName }) => scope.owns(fileName)),
        );
      }
      return templates
        .filter((it) => !stillHas(kind, it, this.#conversions))
        .flatMap(({ components }) =>
          components.flatMap((it) => importsOf(this.#sources, kind, it)),
        );
    });
  }
}

/** Whether an error is named in a template, in one of its components, or in their specs. */
function isOf({ path }: Mention, template: Template): boolean {
  const source = path.replace(/\.spec\.ts$/, '.ts');
  return template.path === path || template.components.some(({ node }) => pathOf(node) === source);
}

/** An edit whose text can stand in the string of an inline template. */
function escaped(edit: Edit, { quote }: Template): Edit {
  return quote && quote !== '`'
    ? { ...edit, text: edit.text.replaceAll(quote, `\\${quote}`) }
    : edit;
}
