import { DEV_MODE } from '../../engine/dev-mode.js';
import { invalid } from '../../engine/report.js';

/** Why a picker ignores an option. */
export const missingFeature = (option: string, feature: string): string =>
  invalid(
    option,
    feature,
    DEV_MODE && `${option} needs ${feature} in this picker's provideDatepickerBase().`,
  );
