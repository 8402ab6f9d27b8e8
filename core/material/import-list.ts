import { SmkMatInput } from './smk-mat-input.js';
import { SmkMatInputs } from './smk-mat-inputs.js';

/** All the directives for a `mat-form-field`, for a component's `imports`. */
export const SMK_MATERIAL = [SmkMatInput, SmkMatInputs] as const;
