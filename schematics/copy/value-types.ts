import { manifest } from '../installed-package';
import type { Dependency } from '../workspace/dependencies';

interface Adapter {
  /** Its name in `smk-datepicker/adapters/<value type>`. */
  readonly adapter?: string;
  /** The adapter to use instead where values have a time. */
  readonly timed?: string;
  /** A module to import for the global that the adapter needs. */
  readonly polyfill?: string;
  readonly packages?: readonly string[];
}

/** What each `--value-type` needs. */
export const VALUE_TYPES = {
  date: {},
  iso: { adapter: 'isoAdapter' },
  utc: { adapter: 'utcDateAdapter' },
  object: { adapter: 'objectAdapter' },
  temporal: {
    adapter: 'temporalAdapter',
    timed: 'zonedTemporalAdapter',
    polyfill: 'temporal-polyfill/global',
    packages: ['temporal-polyfill'],
  },
  luxon: { adapter: 'luxonAdapter', packages: ['luxon', '@types/luxon'] },
  moment: { adapter: 'momentAdapter', packages: ['moment'] },
  dayjs: { adapter: 'dayjsAdapter', packages: ['dayjs'] },
} satisfies Record<string, Adapter>;

export type ValueType = keyof typeof VALUE_TYPES;

/** The adapter to import for a value type; none for the native `Date`. */
export function adapterFor(valueType: ValueType = 'date', hasTime = false) {
  const { adapter, timed, polyfill }: Adapter = VALUE_TYPES[valueType];
  const name = (hasTime && timed) || adapter;
  return name ? { name, module: `smk-datepicker/adapters/${valueType}`, polyfill } : undefined;
}

/** The libraries that a value type needs, from the versions that its adapter is tested with. */
export function librariesFor(valueType: ValueType = 'date'): Dependency[] {
  const { packages = [] }: Adapter = VALUE_TYPES[valueType];
  return packages.map((name) => ({
    name,
    range: `^${manifest.devDependencies[name]}`,
    section: name.startsWith('@types/') ? 'devDependencies' : 'dependencies',
  }));
}
