/** What owners do to a released picker: the end of a file's name, a text in it, and its replacement. */
export const TYPICAL_EDITS: [end: string, from: string | RegExp, to: string][] = [
  ['-calendar.html', '<td [smkCell]="cell"', '<td class="my-day" [smkCell]="cell"'],
  ['.ts', '  readonly label =', `  readonly hint = input('My hint');\n  readonly label =`],
  ['.html', '<div smkError', '<small class="my-hint">{{ hint() }}</small>\n<div smkError'],
  ['.html', /\n *<div class="footer">[^]*?\n {4}<\/div>\n/, ''],
  ['.css', 'light-dark(#2456d6, #8fb0ff)', 'rebeccapurple'],
  ['.css', 'font-weight: 500', 'font-weight: 800'],
  ['-calendar.css', 'inset 0 0 0 1px var(--_accent)', 'inset 0 0 0 3px teal'],
  ['-calendar.css', /$/, '\n.my-day {\n  order: 7;\n}\n'],
];
