import type { Look } from '../looks';

export const MODES = [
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

export const VALUE_TYPES = [
  'date',
  'iso',
  'utc',
  'object',
  'temporal',
  'luxon',
  'moment',
  'dayjs',
] as const;

/** The generator's options that are on or off, with their labels. */
export const FLAGS = {
  presets: 'Presets, such as “Last 7 days”',
  time: 'A time with the date',
  slots: 'Time slots, for appointments',
  vertical: 'Months that scroll',
  attach: 'Attach to my own input',
  lazy: 'Load the calendar later',
};

export type Mode = (typeof MODES)[number];
export type ValueType = (typeof VALUE_TYPES)[number];
export type Flag = keyof typeof FLAGS;

/** The options of one `ng g smk-datepicker:picker`. */
export interface Choices {
  readonly look: Look;
  readonly mode: Mode;
  readonly valueType: ValueType;
  readonly flags: readonly Flag[];
}

export const FLAG_NAMES = Object.keys(FLAGS) as readonly Flag[];

/** Why a flag cannot be added to a mode and other flags, if it cannot. */
export function conflictOf(flag: Flag, mode: Mode, flags: readonly Flag[]): string | undefined {
  const isOneOf = (...modes: Mode[]) => modes.includes(mode);
  if (flag === 'presets' && isOneOf('single', 'multiple')) return 'Needs a range or a period.';
  if (flag === 'time' && !isOneOf('single', 'range')) return 'Needs the mode single or range.';
  if (flag === 'time' && flags.includes('slots')) return 'The slots choose the time.';
  if (flag === 'slots' && !isOneOf('single')) return 'Needs the mode single.';
  if (flag === 'slots' && flags.includes('time')) return 'The time field chooses the time.';
  if (flag === 'vertical' && !isOneOf('single', 'range', 'multiple', 'week', 'week-range')) {
    return 'Needs a mode that shows days.';
  }
  return undefined;
}

/** Those of the flags that go with the mode and with each other. */
export function allowedFlags(mode: Mode, flags: readonly Flag[]): Flag[] {
  const allowed: Flag[] = [];
  for (const flag of FLAG_NAMES) {
    if (flags.includes(flag) && !conflictOf(flag, mode, allowed)) allowed.push(flag);
  }
  return allowed;
}

/** Whether a name is one that the generator takes, and that needs no quotes in a shell. */
export const isName = (name: string): boolean => /^[a-z][\w-]*(\/[a-z][\w-]*)*$/i.test(name);

/** The command, without the options that have their default. */
export function commandOf({ look, mode, valueType, flags }: Choices, name?: string): string {
  return [
    'ng g smk-datepicker:picker',
    name,
    look !== 'plain' && `--ui=${look}`,
    mode !== 'single' && `--mode=${mode}`,
    valueType !== 'date' && `--value-type=${valueType}`,
    ...flags.map((flag) => `--${flag}`),
  ]
    .filter(Boolean)
    .join(' ');
}

/**
 * The generated component that shows these choices. The mode and the value type are inputs of it,
 * and a lazy picker looks like any other, so they need no component of their own.
 */
export function previewNameOf({ flags }: Choices): string {
  return [...flags.filter((flag) => flag !== 'lazy'), 'chosen'].join('-');
}

/** Every combination of flags that a mode allows. */
export function combinationsFor(mode: Mode): Flag[][] {
  return FLAG_NAMES.reduce<Flag[][]>(
    (all, flag) => [
      ...all,
      ...all.filter((flags) => !conflictOf(flag, mode, flags)).map((flags) => [...flags, flag]),
    ],
    [[]],
  );
}
