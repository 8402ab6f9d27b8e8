import type { Message } from '../message.js';

const english = {
  timeUnavailable: '{time} is not available.',
  timeNotListed: 'Choose one of the listed times.',
  timeMissing: 'Choose a time.',
  noFreeTime: 'No time is free.',
  noFreeTimeOn: 'No time is free on {date}.',

  // The slot grid.
  chooseDay: 'Choose a day to see its times.',
  timesOn: 'Times on {date}',
  freeTimes: 'Free times: {count}',
  slotSpan: '{start} to {end}',
  timeZoneNote: 'Time zone: {zone}',
};

/** The texts of unavailable times and of the slot grid. */
export type AppointmentMessages = Record<keyof typeof english, Message>;

export const englishAppointmentMessages: AppointmentMessages = english;
