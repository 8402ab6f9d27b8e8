export { SMK_PRESETS } from './import-list.js';
export type { PresetDates, RangePreset } from './range-preset.js';
export { SmkCompare } from './smk-compare.js';
export { SmkPreset } from './smk-preset.js';
export { SmkPresets } from './smk-presets.js';
