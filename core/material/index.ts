export { SMK_MATERIAL } from './import-list.js';
export { SmkMatInput } from './smk-mat-input.js';
export { SmkMatInputs } from './smk-mat-inputs.js';
