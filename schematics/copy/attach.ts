import type { Files } from '../installed-package';
import { type Draft, dropRules, replaceText, textOf } from './draft';
import { dropMembers, swapField } from './swap-field';

const FIELD_RULE = /\.(label|field|error|invalid-feedback)\b|::placeholder|data-slot='field'/;

/** Turns a picker or a time field into a toggle and a popup for the app's own input. */
export function attachToInput(files: Draft, stem: string, variant: Files): void {
  const source = `${stem}.ts`;
  swapField(files, stem, variant);
  files.set(`${stem}.spec.ts`, textOf(variant, `${stem}.spec.ts`));
  for (const name of [`${stem}.css`, `${stem}-field.css`]) dropRules(files, name, FIELD_RULE);

  const isPicker = stem === 'datepicker';
  const [subject, summary] = isPicker
    ? ['A date picker. ', 'The toggle and the calendar for your own `<input [smkFor]>`.']
    : ['A time field. ', 'The toggle and the list of times for your own `<input [smkFor]>`.'];
  replaceText(files, source, subject, `${summary}\n * `);
  dropMembers(files, source, isPicker ? ['label', 'splitFields'] : ['label']);
  if (isPicker) replaceText(files, `${stem}.html`, 'label() || ', '');
}
