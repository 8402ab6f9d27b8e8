/** Where a picker keeps its parts. */
export interface Selectors {
  readonly trigger: string;
  readonly next: string;
  /** Every day of the open calendar. */
  readonly day: string;
}

export interface Contender extends Selectors {
  /** Its app is `app/<id>.ts`. */
  readonly id: string;
  readonly name: string;
  /** Whether it counts when the best peer is chosen. */
  readonly peer?: boolean;
}

export const OURS: Contender = {
  id: 'smk',
  name: 'smk-datepicker',
  trigger: '[data-slot=trigger]',
  next: '[data-slot=next]',
  day: '[data-date]',
};

export const LAZY: Contender = { ...OURS, id: 'smk-lazy', name: 'smk-datepicker --lazy' };

/** The floor for our own start. It does not open, so only its start is measured. */
export const MARKUP: Contender = { ...OURS, id: 'markup', name: 'Our markup alone' };

export const CONTENDERS: readonly Contender[] = [
  OURS,
  LAZY,
  {
    id: 'material',
    name: 'Material 22',
    peer: true,
    trigger: 'mat-datepicker-toggle button',
    next: '.mat-calendar-next-button',
    day: '.mat-calendar-body-cell',
  },
  {
    id: 'ng-bootstrap',
    name: 'ng-bootstrap 21',
    peer: true,
    trigger: '.trigger',
    next: '.ngb-dp-arrow-next button',
    day: '.ngb-dp-day',
  },
  {
    // Release 22 may be used only with a licence key; 21 is the last under the MIT licence.
    id: 'primeng',
    name: 'PrimeNG 21',
    peer: true,
    trigger: '.p-datepicker-dropdown',
    next: '.p-datepicker-next-button',
    day: '.p-datepicker-day',
  },
  {
    id: 'ngxsmk',
    name: 'ngxsmk-datepicker 2',
    peer: true,
    trigger: '.ngxsmk-input-group',
    next: '.ngxsmk-nav-button:last-child',
    day: '.ngxsmk-day-cell',
  },
  { id: 'grid', name: 'Bare 42-cell grid', trigger: '.trigger', next: '.next', day: 'td button' },
];
