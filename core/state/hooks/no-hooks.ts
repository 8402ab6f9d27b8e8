import { computed, type Signal } from '@angular/core';
import { missingFeature } from '../../engine/report.js';
import type { Options } from '../options/options.js';
import type { DatepickerHooks } from './datepicker-hooks.js';

/** The hooks of a picker that has no `withPlugins()`. A plugin that it is given is reported. */
export const noHooks = (options: Options): Signal<DatepickerHooks> =>
  computed(() => {
    if ([options.all('plugins'), options.all('hooks')].flat(2).some(Boolean)) {
      options.report(missingFeature('plugins', 'withPlugins()'));
    }
    return {};
  });
