import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { manifest } from '../installed-package';
import type { Dependency } from '../workspace/dependencies';
import { importsModule } from '../workspace/habits';
import type { Project } from '../workspace/projects';

interface Support {
  /** The values' type, as an app writes it. */
  readonly type: string;
  /** The module that exports `type`, unless it is global. */
  readonly typeFrom?: string;
  /** The adapter's name in `smk-datepicker/adapters/<value type>`. */
  readonly adapter?: string;
  /** What differs where values have a time. */
  readonly timed?: Pick<Support, 'type' | 'adapter'>;
  /** What differs where values are times with no day. Not every type can hold one. */
  readonly timeOnly?: Pick<Support, 'type' | 'adapter'>;
  /** The imports that provide a global for the adapter, and its types. */
  readonly polyfill?: string;
  readonly packages?: readonly string[];
  /** The one of `packages` that is CommonJS. */
  readonly commonJs?: string;
}

/** What each `--value-type` needs. */
export const VALUE_TYPES = {
  date: { type: 'Date' },
  iso: {
    type: 'string',
    adapter: 'isoAdapter',
    timeOnly: { type: 'string', adapter: 'isoTimeAdapter' },
  },
  utc: { type: 'Date', adapter: 'utcDateAdapter' },
  object: {
    type: 'DateObject',
    typeFrom: 'smk-datepicker/adapters/object',
    adapter: 'objectAdapter',
  },
  temporal: {
    type: 'Temporal.PlainDate',
    adapter: 'temporalAdapter',
    timed: { type: 'Temporal.ZonedDateTime', adapter: 'zonedTemporalAdapter' },
    timeOnly: { type: 'Temporal.PlainTime', adapter: 'plainTimeAdapter' },
    // A bare import of the types would make the build warn that it has no effect.
    polyfill: `import 'temporal-polyfill/global';\nimport type {} from 'temporal-polyfill/types/global';\n`,
    packages: ['temporal-polyfill'],
  },
  luxon: {
    type: 'DateTime',
    typeFrom: 'luxon',
    adapter: 'luxonAdapter',
    packages: ['luxon', '@types/luxon'],
  },
  moment: {
    type: 'Moment',
    typeFrom: 'moment',
    adapter: 'momentAdapter',
    packages: ['moment'],
    commonJs: 'moment',
  },
  dayjs: {
    type: 'Dayjs',
    typeFrom: 'dayjs',
    adapter: 'dayjsAdapter',
    packages: ['dayjs'],
    commonJs: 'dayjs',
  },
} satisfies Record<string, Support>;

export type ValueType = keyof typeof VALUE_TYPES;

/** Day.js as an ES module: a second copy, with plugins and locales of its own. */
export const DAYJS_ESM = 'dayjs/esm';

/** The settings for a value type in a project. */
export function valueTypeSettings(tree: Tree, project: Project | undefined, valueType?: ValueType) {
  const isEsm = valueType === 'dayjs' && importsModule(tree, project, DAYJS_ESM);
  return { valueType, dayjsModule: isEsm ? DAYJS_ESM : undefined } as const;
}

/** The type and the adapter of a copy's values. */
export function valuesOf(settings: {
  template: string;
  valueType?: ValueType;
  dayjsModule?: string;
  timepicker?: object;
  slots?: boolean;
  timeOnly?: boolean;
}): Support {
  if (settings.timeOnly) return timeOnlyValues(settings.valueType);
  if (settings.dayjsModule) return { type: 'Dayjs', typeFrom: settings.dayjsModule };
  const support: Support = VALUE_TYPES[settings.valueType ?? 'date'];
  return settings.template === 'timepicker' || settings.timepicker || settings.slots
    ? { ...support, ...support.timed }
    : support;
}

function timeOnlyValues(valueType: ValueType = 'date'): Support {
  const support: Support = VALUE_TYPES[valueType];
  if (support.timeOnly) return { ...support, ...support.timeOnly };
  throw new SchematicsException(
    `--time-only needs --value-type=iso or --value-type=temporal. A ${valueType} value always has a day.`,
  );
}

/** The libraries that a value type needs, from the versions that its adapter is tested with. */
export function librariesFor(valueType: ValueType = 'date'): Dependency[] {
  const { packages = [] }: Support = VALUE_TYPES[valueType];
  return packages.map((name) => ({
    name,
    range: `^${manifest.devDependencies[name]}`,
    section: name.startsWith('@types/') ? 'devDependencies' : 'dependencies',
  }));
}
