import type { Recipe } from './recipe';

/** Where a picker keeps its parts. */
export interface Selectors {
  readonly trigger: string;
  readonly next: string;
  /** Every day of the open calendar. */
  readonly day: string;
}

export interface Contender extends Recipe, Selectors {
  readonly name: string;
  /** Whether it counts when the best peer is chosen. */
  readonly peer?: boolean;
}

export const NO_PICKER: Selectors = { trigger: '', next: '', day: '' };

/** The same form with a plain `<input>`. What a picker adds is counted from it. */
export const PLAIN: Contender = { ...NO_PICKER, id: 'plain', name: 'A plain input' };

export const OURS: Contender = {
  id: 'smk',
  name: 'smk-datepicker',
  picker: [],
  trigger: '[data-slot=trigger]',
  next: '[data-slot=next]',
  day: '[data-date]',
};

export const LAZY: Contender = {
  ...OURS,
  id: 'smk-lazy',
  name: 'smk-datepicker --lazy',
  picker: ['lazy-picker', '--lazy'],
};

const ATTACHED: Contender = {
  ...OURS,
  id: 'smk-attach',
  name: 'smk-datepicker --attach',
  picker: ['date-popup', '--attach'],
};

export const LEAN: Contender = {
  ...OURS,
  id: 'smk-lean',
  name: 'smk-datepicker --features=none',
  picker: ['lean-picker', '--features=none'],
};

/** Outside the default locale, a closed picker has to start `Intl`. */
const GERMAN: Contender = { ...OURS, id: 'smk-german', name: 'smk-datepicker in de-DE' };

/** The floor for our own start. It does not open, so only its start is measured. */
export const MARKUP: Contender = { ...OURS, id: 'markup', name: 'Our markup alone' };

export const MATERIAL: Contender = {
  id: 'material',
  name: 'Material 22',
  peer: true,
  trigger: 'mat-datepicker-toggle button',
  next: '.mat-calendar-next-button',
  day: '.mat-calendar-body-cell',
};

export const NG_BOOTSTRAP: Contender = {
  id: 'ng-bootstrap',
  name: 'ng-bootstrap 21',
  peer: true,
  trigger: '.trigger',
  next: '.ngb-dp-arrow-next button',
  day: '.ngb-dp-day',
};

/** Release 22 may be used only with a licence key; 21 is the last under the MIT licence. */
export const PRIMENG: Contender = {
  id: 'primeng',
  name: 'PrimeNG 21',
  peer: true,
  trigger: '.p-datepicker-dropdown',
  next: '.p-datepicker-next-button',
  day: '.p-datepicker-day',
};

export const NGXSMK: Contender = {
  id: 'ngxsmk',
  name: 'ngxsmk-datepicker 2',
  peer: true,
  trigger: '.ngxsmk-input-group',
  next: '.ngxsmk-nav-button:last-child',
  day: '.ngxsmk-day-cell',
};

export const SPARTAN: Contender = {
  id: 'spartan',
  name: 'spartan 1',
  peer: true,
  inSpartan: true,
  trigger: 'hlm-input-group-addon button',
  next: '[brnCalendarNextButton]',
  day: '[brnCalendarCellButton]',
};

export const CONTENDERS: readonly Contender[] = [
  OURS,
  LAZY,
  ATTACHED,
  LEAN,
  GERMAN,
  MATERIAL,
  NG_BOOTSTRAP,
  PRIMENG,
  NGXSMK,
  SPARTAN,
  { id: 'grid', name: 'Bare 42-cell grid', trigger: '.trigger', next: '.next', day: 'td button' },
];
