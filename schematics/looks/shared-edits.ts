import { type Draft, replaceText } from '../copy/draft';

/** The slots' stylesheet for a look whose library draws the Retry button. */
export const withoutRetryStyles = (styles: string): string =>
  styles.replaceAll(':is(.slot, .retry)', '.slot').replace(/,\s+\.retry/g, '');

/** Makes room for a library's own time fields, which are wider than the plain ones. */
export function widenTimeFields(files: Draft, file: string): void {
  replaceText(files, file, 'flex-basis: 9rem', 'flex-basis: 11rem');
  replaceText(files, file, '6.5rem', '9rem');
}
