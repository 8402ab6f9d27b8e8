import type { DatepickerOptions } from '../../state/options/datepicker-options.js';

/** The options whose input is not the member of the same name. */
const PREFIXED_INPUTS = {
  errorMessage: 'smkErrorMessage',
  popupPlacement: 'smkPopupPlacement',
  popupGap: 'smkPopupGap',
  popupClass: 'smkPopupClass',
  sheet: 'smkSheet',
  trapFocus: 'smkTrapFocus',
  dateClass: 'smkDateClass',
  fiscalYearStart: 'smkFiscalYearStart',
  keepInvalid: 'smkKeepInvalid',
  stepWithArrows: 'smkStepWithArrows',
  keepTime: 'smkKeepTime',
  parseFormats: 'smkParseFormats',
  periodFormat: 'smkPeriodFormat',
} as const;

type Prefixed = (typeof PREFIXED_INPUTS)[keyof typeof PREFIXED_INPUTS];
/** The host is indexed by these, so it does not compile if an option has no input. */
type Unprefixed = Exclude<keyof DatepickerOptions, keyof typeof PREFIXED_INPUTS | 'openRange'>;

/** The member of the host that holds the input for an option. */
export const memberOf = (option: string): Prefixed | Unprefixed =>
  (PREFIXED_INPUTS as Partial<Record<string, Prefixed>>)[option] ?? (option as Unprefixed);
