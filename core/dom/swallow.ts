/** The `eventPhase` of an event that Angular replays after hydration. */
const REPLAY_PHASE = 101;

/** Whether the event happened before hydration. One that waited for a `@defer` block has no phase. */
export const isReplayed = ({ eventPhase }: Event): boolean =>
  eventPhase === REPLAY_PHASE || !eventPhase;

/** Prevents an event's default action. For a replayed event that is too late, and would throw. */
export function prevent(event: Event): void {
  if (!isReplayed(event)) event.preventDefault();
}

/** Keeps a key that the picker has used from also closing a dialog or scrolling the page. */
export function swallow(event: Event): void {
  prevent(event);
  event.stopPropagation();
}
