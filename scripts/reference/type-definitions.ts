import ts from 'typescript';
import { blocks } from './markdown';
import { describe } from './members';
import type { Source } from './source';

/** The types whose members another page lists. */
const ELSEWHERE: Readonly<Partial<Record<string, string>>> = {
  CalendarCell: 'controller.md#calendarcell',
  TimeChoice: 'controller.md#timechoice',
  DatepickerMessages: 'messages.md',
};

/** A section for each exported type that the tables of a page name in their code. */
export function typeDefinitions(source: Source, page: string): string[] {
  const cells = page.match(/(?<=\| )`[^`]+`(?= \|)/g) ?? [];
  const named = new Set(cells.flatMap((cell) => cell.match(/\b[A-Z]\w+/g) ?? []));
  return source.exports
    .filter(({ name }) => named.has(name))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .flatMap(({ name, from, declaration }) => {
      if (ts.isClassDeclaration(declaration)) return [];
      return blocks(
        `### \`${name}\``,
        `${describe(source, declaration)} Import it from \`${from}\`.`,
        ELSEWHERE[name] ? `See [its members](${ELSEWHERE[name]}).` : definitionOf(declaration),
      );
    });
}

function definitionOf(declaration: ts.Declaration): string {
  const text = declaration.getText().replace(/^export /, '');
  // An app only passes such a value on, and never builds one.
  if (text.includes('@internal')) return '';
  // The manual's `ts` blocks must compile, and a definition alone lacks its imports.
  return ['```text', text, '```'].join('\n');
}
