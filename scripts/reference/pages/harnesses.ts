import ts from 'typescript';
import { findAll } from '../../../schematics/source/syntax';
import { blocks, codeList } from '../markdown';
import { memberTable } from '../member-tables';
import { describe, membersOf } from '../members';
import type { Source } from '../source';

const INTRODUCTION = `# Test harnesses

Import these from \`smk-datepicker/testing\`. They are Angular CDK component harnesses. [Testing](../testing.md) has examples.

A \`part\` names one of the two fields of a range. \`with()\` takes the CDK's filters, and \`PickerFilters\` adds \`label\`, which is a
string or a regular expression.`;

export function harnessesPage(source: Source): string {
  const harnesses = source.exports
    .filter(({ name }) => name.endsWith('Harness'))
    // The two that a test begins with come first.
    .sort((a, b) => +b.name.includes('picker') - +a.name.includes('picker'));
  const states = findAll(source.declaration('CellState'), ts.isStringLiteral);

  return blocks(
    INTRODUCTION,
    harnesses.flatMap(({ name, declaration }) => [
      `## \`${name}\``,
      describe(source, declaration),
      memberTable(source, membersOf(source, declaration).filter(ts.isMethodDeclaration)),
    ]),
    '## `CellState`',
    `The name of a cell's [state attribute](styles.md), without \`data-\`: ${codeList(states.map(({ text }) => text))}.`,
  );
}
