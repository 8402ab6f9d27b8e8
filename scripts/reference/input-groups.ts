/** A table of the picker's inputs. */
export interface InputGroup {
  readonly heading: string;
  readonly introduction?: string;
  /** Template names, separated by white space. */
  readonly inputs: string;
}

/** Each input of the picker is in one of these groups. */
export const INPUT_GROUPS: readonly InputGroup[] = [
  {
    heading: 'Value',
    inputs: `value start end mode valueAdapter time keepTime timeZone today disabled readonly
      required errorMessage name`,
  },
  {
    heading: 'Rules',
    introduction: '[Modes and rules](../selection.md) shows how to use these.',
    inputs: `minDate maxDate disabledDates holidays disableHolidays availability minRangeLength
      maxRangeLength openRange fiscalYearStart contiguous selectionStrategy maxSelected plugins hooks`,
  },
  {
    heading: 'Field',
    inputs: `label inputId aria-label aria-labelledby aria-describedby placeholder autocomplete
      inputmode splitFields format parseFormats keepInvalid stepWithArrows autoSeparators
      twoDigitYearsBack typingDisabled calendarDisabled iconTemplate`,
  },
  {
    heading: 'Locale',
    introduction: '[Locales](../locales.md) shows how to use these.',
    inputs: 'locale calendar messages dir weekStart weekNumbering',
  },
  {
    heading: 'Calendar',
    inputs: `inline requireApply startAt startView months showWeekNumbers showOutsideDays fixedWeeks
      showSelects showYearButtons showToday showClear showWeekdayCheckboxes comparison dateClass
      periodFormat dayTemplate headerTemplate footerTemplate`,
  },
  {
    heading: 'Popup',
    introduction: '[The popup](../browsers.md#the-popup) shows how to use these.',
    inputs: 'open openOnFocus stayOpen popupPlacement popupGap popupClass sheet trapFocus',
  },
];
