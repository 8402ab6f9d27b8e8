export { businessCalendar, type BusinessCalendarOptions } from './business-calendar.js';
export { letterShortcuts } from './letter-shortcuts.js';
export { relativePhrases } from './relative-phrases.js';
export { weekendsBlocked, type WeekendsBlockedOptions } from './weekends-blocked.js';
