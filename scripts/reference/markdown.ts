export const code = (text: string): string =>
  text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;

export const codeList = (items: readonly string[]): string => items.map(code).join(', ');

/** A table, without the columns that are empty in every row. With no rows, it is nothing. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  if (!rows.length) return '';
  const line = (cells: readonly string[]) => {
    const shown = cells.filter((_, column) => rows.some((row) => row[column]));
    return `| ${shown.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  };
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

/** Joins headings, paragraphs and tables. */
export const blocks = (...parts: (string | readonly string[])[]): string =>
  parts.flat().filter(Boolean).join('\n\n');
