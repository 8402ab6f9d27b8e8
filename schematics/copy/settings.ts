import { strings } from '@angular-devkit/schematics';
import { NAME } from '../workspace/destination';
import { TEST_MODULES, type TestModule } from '../workspace/habits';
import { DAYJS_ESM, VALUE_TYPES, type ValueType } from './value-types';

const TEMPLATES = ['picker', 'presets', 'timepicker'] as const;
/** The values of `--style`. */
export const STYLES = ['css', 'scss', 'sass', 'less', 'none'] as const;
/** The looks beside the plain one. */
const UIS = ['material', 'bootstrap', 'tailwind'] as const;
export type Ui = (typeof UIS)[number];
const MODES = [
  'single',
  'range',
  'multiple',
  'week',
  'month',
  'quarter',
  'year',
  'week-range',
  'month-range',
  'quarter-range',
  'year-range',
] as const;
/** The parts of the core that a picker can do without. */
export const FEATURES = ['ranges', 'multiple', 'plugins', 'availability'] as const;
export type Feature = (typeof FEATURES)[number];

/** Another generated component that a picker shows. */
export interface Companion {
  readonly className: string;
  readonly selector: string;
  /** Its import path from the picker's folder. */
  readonly module: string;
}

/** All that decides a copy's text besides the templates. Records store it, so it only grows. */
export interface CopySettings {
  readonly template: (typeof TEMPLATES)[number];
  readonly name: string;
  readonly selector: string;
  /** The middle of file names, as in `datepicker.component.ts`. */
  readonly type?: string;
  readonly classSuffix?: string;
  readonly style: (typeof STYLES)[number];
  readonly inlineStyle?: boolean;
  readonly inlineTemplate?: boolean;
  readonly skipTests?: boolean;
  /** Where the specs import `describe` from, if it is no global. */
  readonly testImports?: TestModule;
  readonly mode?: (typeof MODES)[number];
  readonly valueType?: ValueType;
  /** The app's Day.js, if that is not the usual one. */
  readonly dayjsModule?: typeof DAYJS_ESM;
  readonly vertical?: boolean;
  readonly slots?: boolean;
  /** The popup is a chunk of its own. */
  readonly lazy?: boolean;
  /** A picker's features, unless it has them all. */
  readonly features?: readonly Feature[];
  /** A time field's value has no day. */
  readonly timeOnly?: boolean;
  readonly ui?: Ui;
  /** It has no input, and serves the app's own. */
  readonly attach?: boolean;
  /** A time field takes only the colours of its look, since Material's form fields cannot be nested. */
  readonly plainField?: boolean;
  /** The URL of the picker's theme that a time field lists, in place of tokens of its own. */
  readonly theme?: string;
  readonly presets?: Companion;
  readonly timepicker?: Companion;
}

/** The name of the copy's main class. */
export function classNameOf({ name, classSuffix = '' }: CopySettings): string {
  return strings.classify(name) + classSuffix;
}

/** The name of the copy's main file. */
export function mainFileOf({ name, type }: CopySettings): string {
  return type ? `${name}.${type}.ts` : `${name}.ts`;
}

/** The features that a copy has. */
export function featuresOf({ features = FEATURES }: CopySettings): readonly Feature[] {
  return features;
}

type Check = (value: unknown) => boolean;
const matches =
  (pattern: RegExp): Check =>
  (value) =>
    typeof value === 'string' && pattern.test(value);
const oneOf =
  (values: readonly unknown[]): Check =>
  (value) =>
    values.includes(value);
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);

/** Whether a value is a plain element name. */
export const isSelector = matches(/^[a-z]\w*(-\w+)*$/i);
const isClassName = matches(/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u);
const isFlag = optional(oneOf([true, false]));
const isCompanion: Check = (value) => {
  const { className, selector, module } = Object(value);
  return isClassName(className) && isSelector(selector) && matches(/^\./)(module);
};

const CHECKS: Record<keyof CopySettings, Check> = {
  template: oneOf(TEMPLATES),
  name: matches(NAME),
  selector: isSelector,
  type: optional(matches(NAME)),
  classSuffix: optional(isClassName),
  style: oneOf(STYLES),
  inlineStyle: isFlag,
  inlineTemplate: isFlag,
  skipTests: isFlag,
  testImports: optional(oneOf(TEST_MODULES)),
  mode: optional(oneOf(MODES)),
  valueType: optional(oneOf(Object.keys(VALUE_TYPES))),
  dayjsModule: optional(oneOf([DAYJS_ESM])),
  vertical: isFlag,
  slots: isFlag,
  lazy: isFlag,
  features: optional((value) => Array.isArray(value) && value.every(oneOf(FEATURES))),
  timeOnly: isFlag,
  ui: optional(oneOf(UIS)),
  attach: isFlag,
  plainField: isFlag,
  theme: optional(matches(/^\./)),
  presets: optional(isCompanion),
  timepicker: optional(isCompanion),
};

/** Describes the first setting that must not go into a file's name or source, if there is one. */
export function invalidSetting(settings: unknown): string | undefined {
  const values = Object(settings);
  const [key] = Object.entries(CHECKS).find(([name, check]) => !check(values[name])) ?? [];
  return key && `${JSON.stringify(values[key])} is not a valid ${key}`;
}
