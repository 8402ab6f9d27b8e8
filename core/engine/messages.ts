import {
  type AppointmentMessages,
  englishAppointmentMessages,
} from './messages/appointment-messages.js';
import { englishLazyMessages, type LazyMessages } from './messages/lazy-messages.js';
import { englishPickerMessages, type PickerMessages } from './messages/picker-messages.js';
import { englishPluginMessages, type PluginMessages } from './messages/plugin-messages.js';
import { englishPresetMessages, type PresetMessages } from './messages/preset-messages.js';
import { englishTimeMessages, type TimeMessages } from './messages/time-messages.js';
import { englishTextMessages, type TextMessages } from './text/text-messages.js';

/** Keys that came after the first release. They are optional, so that older translations compile. */
type AddedKey =
  | 'unconfirmed'
  | 'close'
  | 'selected'
  | 'notSelected'
  | 'noStart'
  | 'noEnd'
  | 'openRangeStarted'
  | 'rangeExtended';

/** Every text that a user can see or hear, by its key. */
export type DatepickerMessages = Omit<PickerMessages, AddedKey> &
  Partial<Pick<PickerMessages, AddedKey>> &
  TextMessages &
  TimeMessages &
  Partial<AppointmentMessages & LazyMessages> &
  PresetMessages &
  Omit<PluginMessages, 'keyExtend'> &
  Partial<Pick<PluginMessages, 'keyExtend'>>;

/** All the English texts, as a starting point for a translation. */
export const englishMessages: DatepickerMessages = /* @__PURE__ */ (() => ({
  ...englishPickerMessages,
  ...englishTextMessages,
  ...englishTimeMessages,
  ...englishAppointmentMessages,
  ...englishLazyMessages,
  ...englishPresetMessages,
  ...englishPluginMessages,
}))();
