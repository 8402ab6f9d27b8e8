// Markup that only one feature can show. What every range or list needs stays, so that a feature
// which is added by hand works.
import { dropBlock, type Draft, dropText, replaceText, textOf } from './draft';
import { type CopySettings, featuresOf } from './settings';
import { dropMembers, dropUnusedDirectives } from './swap-field';

const [MAIN, MARKUP, SPEC] = ['datepicker.ts', 'datepicker.html', 'datepicker.spec.ts'];

/** Takes out the markup, inputs, imports and tests of the features that a picker lacks. */
export function dropFeatureMarkup(files: Draft, settings: CopySettings): void {
  const features = featuresOf(settings);
  if (!features.includes('multiple')) dropWeekdayCheckboxes(files);
  if (features.includes('ranges')) return;

  if (!settings.attach) dropSplitFields(files);
  dropBlock(files, MARKUP, /@if .*endsWith\('range'\)/);
  dropBlock(files, MARKUP, /@for .*openEnds\(\)/);
  dropUnusedDirectives(files, MAIN, textOf(files, MARKUP));
  if (files.has(SPEC)) dropRangeSpec(files, !!settings.attach);
}

function dropWeekdayCheckboxes(files: Draft): void {
  dropBlock(files, 'datepicker-calendar.html', /@if .*showWeekdayCheckboxes\(\)/);
  dropText(files, MARKUP, /\s+\[showWeekdayCheckboxes\]="[^"]*"/);
  for (const file of [MAIN, 'datepicker-calendar.ts']) {
    dropMembers(files, file, ['showWeekdayCheckboxes']);
  }
}

function dropSplitFields(files: Draft): void {
  dropText(files, MARKUP, / *@let split =[^;]*;\n/);
  replaceText(files, MARKUP, `[smkInput]="split ? 'start' : ''"`, 'smkInput');
  dropBlock(files, MARKUP, /@if \(split\)/);
  dropMembers(files, MAIN, ['splitFields']);
}

/** Takes the range picker out of the spec's host, with what is bound to it and its test. */
function dropRangeSpec(files: Draft, isAttached: boolean): void {
  const patterns = isAttached
    ? [
        /\n +<label for="from">[^]*mode="range".*\n/,
        / +readonly from = .*\n +readonly until = .*\n/,
      ]
    : [/ +<app-datepicker\s+label="Stay"[^>]*>\n/, / +readonly stay = .*\n/, / type DateRange,/];
  for (const pattern of [...patterns, /\n {2}it\('.*\brange\b[^]*?\n {2}\}\);\n/]) {
    dropText(files, SPEC, pattern);
  }
  files.set(SPEC, textOf(files, SPEC).replace(', signal }', ' }'));
}
