import { strings } from '@angular-devkit/schematics';
import { addImport } from '../source/imports';
import { type Draft, editSource, replaceText, textOf } from './draft';
import { renameSource } from './rename-source';
import { type CopySettings, featuresOf } from './settings';

const MAIN = 'datepicker.ts';
const BASE_NAMES = new Map([
  ['SmkDatepicker', 'SmkDatepickerBase'],
  ['provideDatepickerHost', 'provideDatepickerBase'],
]);

const HOW_TO_ADD = `// Only the features listed here are in the bundle. To add one with its markup, run
    // \`ng g smk-datepicker:update <name> --features=…\`. Or import and list it yourself:
    // withRanges(), withMultiple(), withPlugins() or withAvailability().`;

/** The core's function for a feature. */
const functionOf = (feature: string): string => `with${strings.classify(feature)}`;

/** Builds a picker on `SmkDatepickerBase`, with only the features of its settings. */
export function listFeatures(files: Draft, settings: CopySettings): void {
  files.set(MAIN, renameSource(textOf(files, MAIN), BASE_NAMES, new Map()));
  replaceText(files, MAIN, '`SmkDatepicker`, with its', '`SmkDatepickerBase`, with');

  // A lazy picker gets the calendar with its panel.
  const names = [...(settings.lazy ? [] : ['calendar']), ...featuresOf(settings)].map(functionOf);
  for (const name of names.toSorted()) {
    editSource(files, MAIN, (source) => addImport(source, name, 'smk-datepicker').edits);
  }
  const call = `provideDatepickerBase(${['Datepicker', ...names.map((it) => `${it}()`)].join(', ')})`;
  replaceText(
    files,
    MAIN,
    'providers: [provideDatepickerBase(Datepicker)]',
    `providers: [\n    ${HOW_TO_ADD}\n    ${call},\n  ]`,
  );
}
