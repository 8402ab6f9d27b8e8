import ts from 'typescript';
import { type Binding, bindingsIn } from './bindings';
import { meaningOf } from './doc-comment';
import { ownMembersOf } from './members';
import { filesUnder, type Source } from './source';
import { INPUT_NOTES, NOTES_FILE } from './template-notes';

/** The templates whose components declare inputs. */
const COMPONENTS = {
  picker: 'templates/picker/datepicker.ts',
  calendar: 'templates/picker/datepicker-calendar.ts',
  materialPicker: 'templates/picker-material/datepicker.ts',
  attachedPicker: 'templates/picker-attach/datepicker.ts',
  timepicker: 'templates/timepicker/timepicker.ts',
  materialTimepicker: 'templates/timepicker-material/timepicker.ts',
  attachedTimepicker: 'templates/timepicker-attach/timepicker.ts',
  presets: 'templates/presets/presets.ts',
};

export type TemplateInputs = Record<keyof typeof COMPONENTS, Binding[]>;

/** The inputs that each generated component adds to those of the core. */
export function readTemplateInputs(source: Source): TemplateInputs {
  const inputsIn = (path: string) =>
    bindingsIn(
      source.file(path).statements.filter(ts.isClassDeclaration).flatMap(ownMembersOf),
      'input',
    );
  const withInputs = filesUnder('templates', /\.ts$/).filter((path) => inputsIn(path).length);
  source.compare(withInputs, Object.values(COMPONENTS), 'scripts/reference/template-inputs.ts');

  const entries = Object.entries(COMPONENTS).map(([key, path]) => [key, inputsIn(path)]);
  const inputs = Object.fromEntries(entries) as TemplateInputs;

  // The calendar's inputs are the picker's, which passes them on.
  const isPassedOn = (input: Binding) =>
    inputs.calendar.includes(input) && inputs.picker.some(({ name }) => name === input.name);
  const withoutComment = Object.values(inputs)
    .flat()
    .filter((input) => !isPassedOn(input) && !meaningOf(input.member))
    .map(({ name }) => name);
  source.compare(withoutComment, Object.keys(INPUT_NOTES), `INPUT_NOTES in ${NOTES_FILE}`);
  return inputs;
}
