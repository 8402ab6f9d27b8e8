/** A key with its modifiers, such as `Alt+ArrowDown`. A key that an input method takes has none. */
export const chordOf = (event: KeyboardEvent): string =>
  event.isComposing
    ? ''
    : (event.ctrlKey || event.metaKey ? 'Control+' : '') +
      (event.altKey ? 'Alt+' : '') +
      (event.shiftKey ? 'Shift+' : '') +
      event.key;
