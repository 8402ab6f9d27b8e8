import { englishPluginMessages } from '../engine/messages/plugin-messages.js';
import type { DatepickerHooks } from '../state/hooks/datepicker-hooks.js';
import { perPicker } from './per-picker.js';

export interface WeekendsBlockedOptions {
  /** 0 for Sunday to 6 for Saturday. By default, the weekend of the picker's locale. */
  weekend?: readonly number[];
}

/** Refuses the days of the weekend. */
export function weekendsBlocked({ weekend }: WeekendsBlockedOptions = {}): DatepickerHooks {
  return perPicker('weekendsBlocked', ({ context }) => ({
    validateDate: (date) => !(weekend ?? context().locale.weekend).includes(date.getDay()),
    getValidationError: () => context().sayFrom(englishPluginMessages, 'weekendBlocked'),
  }));
}
