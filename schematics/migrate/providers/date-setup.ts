import ts from 'typescript';
import type { ValueType } from '../../copy/value-types';
import { findAll, propertyValue } from '../../source/syntax';
import type { WorkspaceSources } from '../sources/workspace-sources';
import { type Formats, readFormats } from './read-formats';
import type { AdapterPart, DateLibrary, ProviderReader, Site } from './read-providers';

/** The value type of each library's adapter. */
export const VALUE_TYPE_OF = {
  native: 'date',
  'date-fns': 'date',
  moment: 'moment',
  luxon: 'luxon',
} as const;

/** What an adapter's options say. A member is `null` if it is computed. */
interface AdapterOptions {
  readonly useUtc?: boolean | null;
  readonly firstDayOfWeek?: number | null;
  readonly strict?: boolean | null;
}

/** How an app has set up Material's dates, judged over all its providers. */
export class DateSetup {
  /** The one type of all values, if there is one. It is then built into the generated popups. */
  readonly valueType?: ValueType;
  /** Whether all values are in UTC. */
  readonly isUtc: boolean;

  /** Whether some providers cannot be seen. Each popup then asks the adapter that it finds. */
  readonly isUnknown: boolean;
  readonly sites: readonly Site[];

  readonly #adapters: Site[];
  readonly #hasMixedZones: boolean;
  readonly #changesLocale: boolean;
  readonly #injectsFormats: boolean;

  constructor(
    private readonly sources: WorkspaceSources,
    { sites, otherUses, hasStrays }: ProviderReader,
  ) {
    this.isUnknown = hasStrays || !sites.some(({ library }) => library);
    this.sites = sites = this.isUnknown ? [] : sites;
    const adapters = (this.#adapters = sites.filter(({ library }) => library));
    const types = new Set(
      adapters.map(({ library }) => (library === 'other' ? undefined : VALUE_TYPE_OF[library!])),
    );
    const zones = sites.filter(({ options }) => options).map((it) => this.optionsOf(it).useUtc);
    const reachesAll =
      sites.some((it) => it.options && !it.component) || adapters.every((it) => it.options);
    const isUniform =
      types.size === 1 && !adapters.some(({ ownParts }) => ownParts?.includes('values'));
    const isUtc =
      isUniform && !types.has('date') && zones.length > 0 && zones.every(Boolean) && reachesAll;
    this.isUtc = isUtc;
    this.#hasMixedZones = !isUtc && zones.some((it) => it || it === null);
    this.valueType = isUniform && !this.#hasMixedZones ? [...types][0] : undefined;

    const names = otherUses.map((it) => sources.angularName(it));
    this.#injectsFormats = names.includes('MAT_DATE_FORMATS');
    this.#changesLocale =
      sites.some(({ locale }) => locale === null) ||
      adapters.some(({ ownParts }) => ownParts?.includes('locale')) ||
      otherUses.some((it) =>
        findAll(it.getSourceFile(), ts.isPropertyAccessExpression).some(
          ({ name }) => name.text === 'setLocale',
        ),
      );
  }

  /** Whether the app's adapter goes on printing and parsing anywhere. */
  get hasOwnText(): boolean {
    return this.sites.some((it) => this.#hasOwnText(it));
  }

  /** A site's own formats, if it has some that can be translated. */
  formatsOf(site: Site): Formats | undefined {
    const library = this.#libraryOf(site);
    return site.formats && library ? readFormats(this.sources, site.formats, library) : undefined;
  }

  optionsOf({ options }: Site): AdapterOptions {
    if (!options) return {};
    const object = this.sources.resolve(options);
    const isPlain =
      ts.isObjectLiteralExpression(object) &&
      !object.properties.some((it) => !it.name || it.name.getText() === 'provide');
    if (!isPlain) return { useUtc: null, firstDayOfWeek: null };
    const read = (name: string) => {
      const value = propertyValue(object, name);
      const text = value && this.sources.resolve(value).getText();
      return text && (/^(true|false|\d)$/.test(text) ? JSON.parse(text) : null);
    };
    return {
      useUtc: read('useUtc'),
      firstDayOfWeek: read('firstDayOfWeek'),
      strict: read('strict'),
    };
  }

  /** What the pickers under a site go on taking from the app's adapter. */
  partsOf(site: Site): AdapterPart[] {
    const { library, ownParts = [] } = site;
    const hasZones = this.#hasMixedZones && (library === 'moment' || library === 'luxon');
    const ownWeeks = this.sites.some(
      (it) => it.ownParts?.includes('weekStart') || this.optionsOf(it).firstDayOfWeek === null,
    );
    const parts = {
      values: ownParts.includes('values') || hasZones,
      text: this.#hasOwnText(site) || this.#inheritsOwnText(site),
      locale: !!library && this.#changesLocale,
      weekStart: !!library && ownWeeks,
    };
    return (Object.keys(parts) as AdapterPart[]).filter((part) => parts[part]);
  }

  #hasOwnText(site: Site): boolean {
    const hasOwnFormats = !!site.formats && (this.#injectsFormats || !this.formatsOf(site));
    const isStrict =
      site.library === 'moment' && this.sites.some((it) => this.optionsOf(it).strict);
    return hasOwnFormats || isStrict || !!site.ownParts?.includes('text');
  }

  /** An adapter reads the formats that are provided above it, and formats go to such an adapter. */
  #inheritsOwnText({ library, formats }: Site): boolean {
    if (!!library === (formats !== undefined)) return false;
    return this.sites.some((it) =>
      library ? it.formats && !it.component && this.#hasOwnText(it) : it.ownParts?.includes('text'),
    );
  }

  /** The library that reads a site's formats, if only one can. */
  #libraryOf(site: Site): DateLibrary | undefined {
    if (site.library) return site.library;
    const all = [
      ...new Set(this.#adapters.filter((it) => !it.component).map(({ library }) => library)),
    ];
    return all.length === 1 ? all[0] : undefined;
  }
}
