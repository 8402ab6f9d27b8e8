/** Keeps a key that the picker has used from also closing a dialog or scrolling the page. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
