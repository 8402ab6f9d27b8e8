import type { Message } from '../message.js';

const english = {
  chooseTime: 'Choose time',
  time: 'Time',
  startTime: 'Start time',
  endTime: 'End time',
  timeUnreadable: 'Enter a time such as {example}.',
  timeImpossible: 'There is no such time. Enter one such as {example}.',
  timeSkipped: '{time} does not exist on {date}, when the clocks go forward.',
  timeRepeated: '{time} occurs twice on {date}, when the clocks go back. Choose another time.',
  timeMin: 'Choose {time} or later.',
  timeMax: 'Choose {time} or earlier.',
  timeWindow: 'Choose a time from {start} to {end}.',
};

/** The labels and errors of the time field. */
export type TimeMessages = Record<keyof typeof english, Message>;

export const englishTimeMessages: TimeMessages = english;
