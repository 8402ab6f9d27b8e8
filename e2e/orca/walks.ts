/** Some keys, and what is heard after the last of them. */
export interface Step {
  /** X's names for them, with spaces between. `Next` and `Prior` are Page Down and Page Up. */
  readonly keys: string;
  /** Texts that are each said exactly once. */
  readonly once?: readonly string[];
  /** Texts that are said, and that Orca may repeat. */
  readonly also?: readonly string[];
  readonly never?: readonly string[];
}

export interface Walk {
  readonly name: string;
  /** One of the cases in `app/pickers.ts`. */
  readonly picker: string;
  readonly steps: readonly Step[];
}

export const WALKS: readonly Walk[] = [
  {
    name: 'a day and one of its slots',
    picker: 'slots',
    steps: [
      { keys: 'Tab alt+Down', once: ['Thursday, January 20, 2028'] },
      { keys: 'Return', once: ['Free times: 3'] },
      { keys: 'shift+Tab shift+Tab shift+Tab shift+Tab', once: ['Times on Thursday', 'to 9:30'] },
      { keys: 'Right', once: ['to 10:00', 'Booked'] },
      { keys: 'Right Return', once: ['Selected'], also: ['10:00'] },
    ],
  },
  {
    name: 'a date, from the empty field to a pick',
    picker: 'date',
    steps: [
      { keys: 'Tab', once: ['Due', 'MM/DD/YYYY'] },
      { keys: 'Tab', once: ['Choose date'] },
      { keys: 'Return', once: ['dialog', 'Thursday, January 20, 2028', 'Today'] },
      { keys: 'Right', once: ['Friday, January 21, 2028'], never: ['Today', 'January 2028'] },
      { keys: 'Right', once: ['Saturday, January 22, 2028', 'is not available'] },
      { keys: 'Return', once: ['is not available'] },
      { keys: 'Return', once: ['is not available'] },
      {
        keys: 'Next',
        once: ['Tuesday, February 22, 2028', 'February 2028'],
        also: ['is not available'],
      },
      { keys: 'Right Return', once: ['February 23, 2028, Selected'] },
    ],
  },
  {
    name: "a selected day in a sixth week, and the next month's first",
    picker: 'filled',
    steps: [
      { keys: 'Tab', once: ['1/31/2028', 'MM/DD/YYYY'] },
      { keys: 'alt+Down', once: ['Monday, January 31, 2028', 'Selected'] },
      {
        keys: 'Down',
        once: ['Monday, February 7, 2028', 'February 2028'],
        never: ['31', 'Browse mode'],
      },
      { keys: 'Right', once: ['Tuesday, February 8, 2028'] },
      { keys: 'Escape', once: ['1/31/2028'], never: ['Selected'] },
    ],
  },
  {
    name: 'a page whose day takes the cell that has the focus',
    picker: 'february',
    steps: [
      { keys: 'Tab alt+Down', once: ['Monday, February 15, 2027'] },
      { keys: 'Next', once: ['Monday, March 15, 2027', 'is not available'] },
      { keys: 'Prior', once: ['Monday, February 15, 2027', 'Selected'] },
    ],
  },
  {
    name: 'the next-month button',
    picker: 'date',
    steps: [
      { keys: 'Tab alt+Down shift+Tab', once: ['Next month'] },
      { keys: 'Return', once: ['February 2028'] },
      { keys: 'Return', once: ['March 2028'] },
      { keys: 'Return', once: ['April 2028'] },
    ],
  },
  {
    name: 'a range, and a preset',
    picker: 'range',
    steps: [
      { keys: 'Tab', once: ['Stay', 'MM/DD/YYYY – MM/DD/YYYY'] },
      { keys: 'Tab Return Return', once: ['Start: January 20, 2028. Now choose the end.'] },
      { keys: 'Right Right Return', once: ['January 20, 2028 – January 22, 2028, Selected'] },
      { keys: 'Return', once: ['Thursday, January 20, 2028, Start date', 'Today'] },
      { keys: 'Right', once: ['Friday, January 21, 2028', 'Selected'] },
      { keys: 'Right', once: ['Saturday, January 22, 2028, End date'] },
      { keys: 'Tab Tab', once: ['Yesterday'] },
      { keys: 'Return', once: ['January 19, 2028, Selected'] },
    ],
  },
  {
    name: 'several days',
    picker: 'multiple',
    steps: [
      { keys: 'Tab alt+Down Right Return', once: ['January 21, 2028', 'Selected'] },
      { keys: 'Right', once: ['Saturday, January 22, 2028'], never: ['Selected', '21'] },
      { keys: 'Left', once: ['Friday, January 21, 2028', 'Selected'] },
      { keys: 'Return', once: ['January 21, 2028, Not selected'] },
    ],
  },
  {
    name: "an inline calendar, and a price in a day's template",
    picker: 'prices',
    steps: [
      { keys: 'Tab Tab Tab Tab', once: ['Thursday, January 20, 2028', '€120'] },
      { keys: 'Right', once: ['Friday, January 21, 2028', '€121'] },
      { keys: 'Return', once: ['January 21, 2028, Selected'] },
    ],
  },
  {
    name: 'two months',
    picker: 'months',
    steps: [
      { keys: 'Tab Tab Tab Tab Down Down', once: ['February 2028', 'Thursday, February 3, 2028'] },
      { keys: 'Next', once: ['Friday, March 3, 2028', 'February 2028 – March 2028'] },
    ],
  },
  {
    name: 'a field that opens the popup itself',
    picker: 'combobox',
    steps: [
      { keys: 'Tab', once: ['MM/DD/YYYY', 'expanded'], also: ['Due'] },
      { keys: 'Down Right Return', once: ['January 21, 2028, Selected'] },
    ],
  },
  {
    name: 'text that is no date',
    picker: 'date',
    steps: [
      { keys: 'Tab 2 slash 3 0 slash 2 8', never: ['days'] },
      { keys: 'Tab', once: ['February 2028 has 29 days.'] },
      { keys: 'shift+Tab', once: ['invalid entry', 'February 2028 has 29 days.'] },
    ],
  },
  {
    name: 'a time',
    picker: 'time',
    steps: [
      { keys: 'Tab', once: ['Alarm', '--:-- --'] },
      { keys: 'alt+Down Down', once: ['12:00 AM'] },
      { keys: 'Down', once: ['12:30 AM'] },
      { keys: 'Return', once: ['12:30 AM'] },
      { keys: 'x Tab', once: ['Enter a time such as 2:30 PM.'] },
    ],
  },
];
