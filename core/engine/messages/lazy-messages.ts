import type { Message } from '../message.js';

/** The text of a picker whose calendar is a chunk of its own. */
export type LazyMessages = Record<'calendarFailed', Message>;

export const englishLazyMessages: LazyMessages = {
  calendarFailed: 'The calendar could not be loaded.',
};
