/** The `eventPhase` of an event that Angular replays after hydration. */
const REPLAY_PHASE = 101;

/** Whether the event happened on a server-rendered page, before the scripts arrived. */
export const isReplayed = (event: Event): boolean => event.eventPhase === REPLAY_PHASE;

/** Prevents an event's default action. For a replayed event that is too late, and would throw. */
export function prevent(event: Event): void {
  if (!isReplayed(event)) event.preventDefault();
}

/** Keeps a key that the picker has used from also closing a dialog or scrolling the page. */
export function swallow(event: Event): void {
  prevent(event);
  event.stopPropagation();
}
