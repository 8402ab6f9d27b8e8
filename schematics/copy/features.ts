import { strings } from '@angular-devkit/schematics';
import { addImport } from '../source/imports';
import { type Draft, dropText, editSource, replaceText, textOf } from './draft';
import { renameSource } from './rename-source';
import { type CopySettings, featuresOf } from './settings';

const [MAIN, SPEC] = ['datepicker.ts', 'datepicker.spec.ts'];
const BASE_NAMES = new Map([
  ['SmkDatepicker', 'SmkDatepickerBase'],
  ['provideDatepickerHost', 'provideDatepickerBase'],
]);

const HOW_TO_ADD = `// Only the features listed here are in the bundle. To add one, import it and list it:
    // withRanges() for ranges, weeks, months, quarters and years, withMultiple() for several
    // dates, withPlugins() for \`plugins\` and \`hooks\`, withAvailability() for \`availability\`.`;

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

/** Takes the range picker out of the spec's host, with what is bound to it and its test. */
export function dropRangeSpec(files: Draft, isAttached: boolean): void {
  if (!files.has(SPEC)) return;
  const patterns = isAttached
    ? [/\n +<label for="from">[^]*mode="range".*\n/, / +readonly from = .*\n +readonly until = .*\n/]
    : [/ +<app-datepicker\s+label="Stay"[^>]*>\n/, / +readonly stay = .*\n/, / type DateRange,/];
  for (const pattern of [...patterns, /\n {2}it\('.*\brange\b[^]*?\n {2}\}\);\n/]) {
    dropText(files, SPEC, pattern);
  }
  files.set(SPEC, textOf(files, SPEC).replace(', signal }', ' }'));
}
