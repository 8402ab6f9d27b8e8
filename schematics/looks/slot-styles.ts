/** The slots' stylesheet for a look whose library draws the Retry button. */
export const withoutRetryStyles = (styles: string): string =>
  styles.replaceAll(':is(.slot, .retry)', '.slot').replace(/,\s+\.retry/g, '');
