import ts from 'typescript';
import { findAll, propertyValue } from '../../source/syntax';
import { baseOf, type WorkspaceSources } from '../sources/workspace-sources';

export type DateLibrary = 'native' | 'moment' | 'luxon' | 'date-fns' | 'other';

/** What `fromDateAdapter()` can take from the app's adapter. */
export type AdapterPart = 'values' | 'text' | 'locale' | 'weekStart';

/** What some providers say about dates. */
export interface Facts {
  readonly library?: DateLibrary;
  /** What the adapter does by logic of its own. */
  readonly ownParts?: readonly AdapterPart[];
  /** `null` for those that come with an adapter. */
  readonly formats?: ts.Expression | null;
  /** `null` if it is computed. */
  readonly locale?: string | null;
  /** The adapter's options. */
  readonly options?: ts.Expression;
}

/** The date providers of one list, or of one decorator. */
export interface Site extends Facts {
  /** The list of providers, or the decorator's object if the facts come from its modules too. */
  readonly list: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression;
  /** The component whose providers these are, if they are one's. */
  readonly component?: ts.Node;
  readonly first: ts.Node;
  /** Whether an adapter is provided here, be it in a list inside this one. */
  readonly hasAdapter: boolean;
}

const LIBRARIES: [RegExp, DateLibrary][] = [
  [/^(Mat|provide)?NativeDate(Adapter|Module)$/, 'native'],
  [/^(Mat|provide)?MomentDate(Adapter|Module)$/, 'moment'],
  [/^(Mat|provide)?LuxonDate(Adapter|Module)$/, 'luxon'],
  [/^(Mat|provide)?DateFns(Adapter|Module)$/, 'date-fns'],
];

/** The methods of an adapter that decide each part. Those that only name things decide none. */
const METHODS: [RegExp, AdapterPart[]][] = [
  [/^(format|parse)$/, ['text']],
  [/^getFirstDayOfWeek$/, ['weekStart']],
  [/^(setLocale|locale|constructor)$/, ['locale']],
  [/^(createDate|deserialize|clone|setTime|get(Year|Month|Date|Hours))$/, ['values']],
];
export const ALL_PARTS: readonly AdapterPart[] = ['values', 'text', 'locale', 'weekStart'];

const DATE_NAMES = /Date(Fns)?Adapter$|^MAT_DATE_(FORMATS|LOCALE)$|_DATE_ADAPTER_OPTIONS$/;

const libraryOf = (name = '') => LIBRARIES.find(([pattern]) => pattern.test(name))?.[1];

/** Finds where a workspace configures Material's dates. */
export class ProviderReader {
  /** Every list item that is one of Material's date providers or date modules. */
  readonly items: ts.Expression[] = [];
  readonly sites: Site[] = [];

  /** Where code names Material's date tokens and adapters, other than in those items. */
  readonly otherUses: ts.Identifier[];

  constructor(
    private readonly sources: WorkspaceSources,
    files: readonly ts.SourceFile[],
  ) {
    const decorated = ['NgModule', 'Component', 'Directive']
      .flatMap((it) => sources.decorated(it))
      .filter(({ node }) => files.includes(node.getSourceFile()));
    const merged = new Set<ts.Node>();
    for (const { metadata } of decorated) {
      const modules = ['imports', 'exports']
        .flatMap((name) => sources.itemsOf(metadata, name))
        .filter((it) => ts.isIdentifier(it) && this.#factsOf(it)) as ts.Expression[];
      if (!modules.length) continue;
      const providers = propertyValue(metadata, 'providers');
      const own = providers && ts.isArrayLiteralExpression(providers) ? providers : undefined;
      if (own) merged.add(own);
      this.#addSite(own ?? metadata, [...modules, ...(own?.elements ?? [])]);
    }
    for (const source of files.filter(({ text }) => /provide|Provide/.test(text))) {
      for (const list of findAll(source, ts.isArrayLiteralExpression)) {
        const providers = list.elements.filter(
          (it) => !ts.isIdentifier(it) || !libraryOf(sources.angularName(it)),
        );
        if (!merged.has(list)) this.#addSite(list, providers);
      }
    }
    const read = new Set(this.items.flatMap((it) => [it, sources.resolve(it)]));
    this.otherUses = sources
      .usesOf(DATE_NAMES, files)
      .filter((it) => !ts.findAncestor(it, (node) => read.has(node)));
  }

  /** Whether something is provided in a way that no site has, such as from a function's result. */
  get hasStrays(): boolean {
    return this.otherUses.some(
      (it) =>
        it.text.startsWith('provide') ||
        (ts.isPropertyAssignment(it.parent) && it.parent.name.getText() === 'provide'),
    );
  }

  #addSite(list: Site['list'], elements: readonly ts.Expression[]): void {
    const items = elements
      .flatMap(
        (it) =>
          (this.#isImportOfProviders(it)
            ? it.arguments.flatMap((a) => this.sources.items(a))
            : it) as ts.Expression[],
      )
      .filter((it) => this.#factsOf(it));
    if (!items.length || !takesAnyProvider(list)) return;
    this.items.push(...items);
    const decorator = ts.findAncestor(list, ts.isDecorator);
    const component =
      decorator && !decorator.getText().startsWith('@NgModule') ? decorator.parent : undefined;
    const nested = ts.isArrayLiteralExpression(list)
      ? this.sources.items(list).filter(ts.isExpression)
      : [];
    const hasAdapter = [...items, ...nested].some((it) => this.#factsOf(it)?.library);
    const first = items.find((it) => it.getSourceFile() === list.getSourceFile()) ?? list;
    this.sites.push(
      Object.assign(
        { list, component, first, hasAdapter },
        ...items.map((it) => this.#factsOf(it)),
      ),
    );
  }

  #isImportOfProviders(node: ts.Node): node is ts.CallExpression {
    return (
      ts.isCallExpression(node) &&
      this.sources.angularName(node.expression) === 'importProvidersFrom'
    );
  }

  #factsOf(item: ts.Expression): Facts | undefined {
    const { sources } = this;
    if (ts.isSpreadElement(item)) {
      return ts.isCallExpression(item.expression) ? this.#factsOf(item.expression) : undefined;
    }
    if (
      !ts.isIdentifier(item) &&
      !ts.isCallExpression(item) &&
      !ts.isObjectLiteralExpression(item)
    ) {
      return undefined;
    }
    const node = sources.resolve(item);
    const name = sources.angularName(ts.isCallExpression(node) ? node.expression : node);
    const library = libraryOf(name);
    if (library && ts.isCallExpression(node)) {
      const [formats, options] = node.arguments;
      const given = formats?.getText() === 'undefined' ? undefined : formats;
      return { library, ownParts: [], formats: given ?? null, ...(options && { options }) };
    }
    if (library && name?.endsWith('Module')) {
      return { library, ownParts: [], ...(name.startsWith('Mat') && { formats: null }) };
    }
    return ts.isObjectLiteralExpression(node) ? this.#factsOfObject(node) : undefined;
  }

  #factsOfObject(provider: ts.ObjectLiteralExpression): Facts | undefined {
    const { sources } = this;
    const token = propertyValue(provider, 'provide');
    const name = (token && sources.angularName(token)) ?? '';
    const value = propertyValue(provider, 'useValue');
    if (name === 'DateAdapter') {
      return this.#adapterOf(
        propertyValue(provider, 'useClass') ?? propertyValue(provider, 'useExisting'),
      );
    }
    // Where there is no value, the provider itself stands for one that cannot be read.
    if (name === 'MAT_DATE_FORMATS') return { formats: value ?? provider };
    if (/^MAT_\w+_DATE_ADAPTER_OPTIONS$/.test(name)) return { options: value ?? provider };
    if (name !== 'MAT_DATE_LOCALE') return undefined;
    const existing = propertyValue(provider, 'useExisting');
    if (existing && sources.angularName(existing) === 'LOCALE_ID') return {};
    const locale = value && sources.resolve(value);
    return { locale: locale && ts.isStringLiteralLike(locale) ? canonical(locale.text) : null };
  }

  #adapterOf(given: ts.Expression | undefined): Facts {
    const node = given && this.sources.resolve(given);
    const lineage = node && ts.isClassDeclaration(node) ? this.sources.lineageOf(node) : [];
    const root = lineage.length ? baseOf(lineage.at(-1)!) : given;
    const library = libraryOf(root && this.sources.angularName(root));
    if (!library) return { library: 'other', ownParts: ALL_PARTS };
    const names = lineage.flatMap(({ members }) =>
      members.map((it) => it.name?.getText() ?? 'constructor'),
    );
    return {
      library,
      ownParts: METHODS.flatMap(([pattern, parts]) =>
        names.some((it) => pattern.test(it)) ? parts : [],
      ),
    };
  }
}

/** A list that is typed as `ValueProvider[]`, say, would refuse ours. */
function takesAnyProvider({ parent }: ts.Node): boolean {
  const owner = ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : parent;
  const { type } = owner as { type?: ts.Node };
  return !type || /\b(Provider|any|unknown|const)\b/.test(type.getText());
}

function canonical(locale: string): string | null {
  try {
    return Intl.getCanonicalLocales(locale.replaceAll('_', '-'))[0];
  } catch {
    return null;
  }
}
