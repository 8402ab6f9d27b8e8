import { SmkCompare } from './smk-compare.js';
import { SmkPreset } from './smk-preset.js';
import { SmkPresets } from './smk-presets.js';

/** All the directives of range presets, for a component's `imports`. */
export const SMK_PRESETS = [SmkCompare, SmkPreset, SmkPresets] as const;
