import { frozenSnapshot } from '../releases';
import { type Edit, edited } from './edit.fixture';
import type { Snapshot } from './snapshot';
import { typeBreaks } from './type-breaks';

const RELEASED = frozenSnapshot('0.1.0');

function withEdits(...edits: Edit[]): Snapshot {
  const texts = edited(Object.values(RELEASED.files), edits);
  const files = Object.keys(RELEASED.files).map((path, index) => [path, texts[index]]);
  return { ...RELEASED, files: Object.fromEntries(files) };
}

/** Each change, with its edit of the released declarations and the break to expect. */
const BREAKS: Record<string, readonly [...Edit, expected: string]> = {
  'a removed export': [/export \{ SmkLabel \}.*/, '', 'SmkLabel is gone from smk-datepicker'],
  'a class that became a type': [
    'export { SmkGrid }',
    'export type { SmkGrid }',
    'SmkGrid is gone from smk-datepicker',
  ],
  'a removed inherited input': [/readonly fixedWeeks: .*/, '', 'SmkDatepicker.fixedWeeks is gone'],
  'a removed option': ['stayOpen?: boolean;', '', 'DatepickerOptions.stayOpen is gone'],
  'a removed static member': [/static with.*<CellHarness>;/, '', 'CellHarness.with is gone'],
  'a member that became protected': ['retry(): void', 'protected $&', 'Calendar.retry is gone'],
  'a member that became read-only': [
    'start: D;',
    'readonly $&',
    'DateRange.start is now read-only',
  ],
  'a removed member that copies override': [
    'protected readonly defaults?: Defaults & TimepickerOptions;',
    '',
    'SmkTimepicker.defaults is gone',
  ],
  'a narrowed parameter of a method': [
    'canPage(direction: -1 | 1)',
    'canPage(direction: 1)',
    'Calendar.canPage(direction) no longer accepts -1',
  ],
  'a removed optional parameter': [
    ', rightToLeft?: boolean',
    '',
    'Calendar.handleKey(rightToLeft) is gone',
  ],
  'a parameter that became required': [
    'getCells(state?: CellState)',
    'getCells(state: CellState | undefined)',
    'CalendarHarness.getCells(state) is now required',
  ],
  'a widened return': [
    'apply(): boolean',
    '$& | null',
    'DatepickerController.apply() can now be null',
  ],
  'a widened promise': [
    'getStatus(): Promise<string',
    '$& | null',
    'CalendarHarness.getStatus() can now be null',
  ],
  'a widened signal': [
    'clearable: Signal<boolean',
    '$& | null',
    'DatepickerController.clearable() can now be null',
  ],
  'a widened output': [
    /textInput: .*<string/,
    '$& | null',
    'SmkDatepicker.textInput can now be null',
  ],
  'a return that became any': [
    'getLabel(): Promise<string>',
    'getLabel(): any',
    'PresetHarness.getLabel() can now be any',
  ],
  'a lost type guard': ['value is IsoDay', 'boolean', 'isIsoDay is no longer a type guard'],
  'a narrowed input': [
    /(readonly inline: .*), unknown>/,
    '$1, boolean>',
    'SmkDatepicker.inline no longer accepts unknown',
  ],
  'an input narrowed in one mode': [
    'readonly DateInput<D>[] : DateRange',
    'DateInput<D>[] : DateRange',
    'SmkDatepicker.boundValue no longer accepts readonly DateInput<AppDate>[]',
  ],
  'a value that no longer follows the defaults': [
    /mode: (infer Mode)/,
    'other: $1',
    'SmkDatepicker.value().start is gone',
  ],
  'an option that became required': [
    'workingDays?:',
    'workingDays:',
    'BusinessCalendarOptions.workingDays is now required',
  ],
  'a new required member of an interface': [
    'interface DateProblem {',
    '$& code: number;',
    'DateProblem.code is now required',
  ],
  'a new required message': [
    'tooMany: string;',
    '$& tooFew: string;',
    'DatepickerMessages.tooFew is now required',
  ],
  'a hook that is given more': [
    'formatDayNumber?(date: Date',
    '$& | null',
    'DayCellRenderHook.formatDayNumber(date) can now be null',
  ],
  'an adapter that may return less': [
    /(read\(value: unknown\): DateReading) \| undefined/,
    '$1',
    'ValueAdapter.read() no longer accepts undefined',
  ],
  'a removed value of a union': [' | "preview"', '', 'CellState no longer accepts "preview"'],
  'a tighter type parameter': [
    'interface TimeOption<D',
    '$& extends Date',
    "TimeOption: Type 'AppDate' does not satisfy the constraint 'Date'.",
  ],
};

describe('typeBreaks', () => {
  describe('names', () => {
    let breaks: string[];
    let unedited: string[];

    // One comparison for all the changes, since each one compiles both releases.
    beforeAll(() => {
      const edits = Object.values(BREAKS).map(([from, to]): Edit => [from, to]);
      breaks = typeBreaks(RELEASED, withEdits(...edits));
      unedited = typeBreaks(RELEASED, RELEASED);
    }, 120_000);

    for (const [change, [, , expected]] of Object.entries(BREAKS)) {
      it(change, () => expect(breaks).toContain(expected));
    }

    it('nothing when nothing changed', () => expect(unedited).toEqual([]));
  });

  it('names a removed entry point', () => {
    const entries = Object.entries(RELEASED.entryPoints).filter(([name]) => !name.endsWith('/utc'));
    const current = { ...RELEASED, entryPoints: Object.fromEntries(entries) };
    expect(typeBreaks(RELEASED, current)).toEqual(['smk-datepicker/adapters/utc is gone']);
  });

  it('allows additions, wider parameters and narrower returns', () => {
    const current = withEdits(
      [/export \{ SmkLabel \}/, 'export declare const added: number; $&'],
      ['stayOpen?: boolean;', '$& added?: boolean;'],
      ['interface DateProblem {', '$& code?: number;'],
      [/type DatepickerMessages = /, '$& { added?: string } & '],
      ['retry(): void;', 'retry(times?: number): boolean; added(): void;'],
      ['abstract class ControlInputs {', '$& added: import("@angular/core").InputSignal<string>;'],
      [/(readonly name: .*)InputSignal<(.*)>/, '$1InputSignalWithTransform<$2, unknown>'],
      ['canPage(direction: -1 | 1)', 'canPage(direction: number)'],
      ['getView(): Promise<string | null>', 'getView(): Promise<string>'],
      ['clearable: Signal<boolean>', 'clearable: import("@angular/core").WritableSignal<boolean>'],
    );
    expect(typeBreaks(RELEASED, current)).toEqual([]);
  });

  it('allows moved members, moved files, and other names for what is not exported', () => {
    const { entryPoints, files } = withEdits(
      [/readonly fixedWeeks: .*/, ''],
      [
        'abstract class ControlInputs {',
        '$& readonly fixedWeeks: import("@angular/core").InputSignalWithTransform<boolean | undefined, unknown>;',
      ],
      [/\b(ControlInputs|DatepickerInputs|PickerPart|TimePart|DateOf)\b/g, 'Other$1'],
      [/protected isAvailable.*/, ''],
    );
    const moved = (text: string) => text.replaceAll('directives/', 'parts/');
    const current = {
      entryPoints,
      files: Object.fromEntries(Object.entries(files).map((file) => file.map(moved))),
    };
    expect(typeBreaks(RELEASED, current)).toEqual([]);
  });
});
