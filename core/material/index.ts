export { SMK_MATERIAL } from './import-list.js';
export { SmkMatInput } from './smk-mat-input.js';
export { SmkMatInputs } from './smk-mat-inputs.js';
export { SmkMatToggle } from './smk-mat-toggle.js';
export { type DateInputEvent, SmkDateEvents } from './smk-date-events.js';
export { SmkAllowOnly, SmkDayClass, SmkStartView } from './pipes.js';
export { type DateAdapterPart, fromDateAdapter } from './from-date-adapter.js';
