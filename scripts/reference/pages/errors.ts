import ts from 'typescript';
import { findAll } from '../../../schematics/source/syntax';
import { namedTags } from '../doc-comment';
import { blocks, code, table } from '../markdown';
import { memberTable } from '../member-tables';
import { membersOf } from '../members';
import { pathOf, type Source } from '../source';

const INTRODUCTION = `# Form errors

A date picker or a time field reports an invalid value to its form under one of these keys. [Forms](../forms.md) has examples.
For errors in the console, see [error codes](../errors.md).

A reactive control has \`{ smkMin: problem }\`. A Signal Forms field has \`{ kind: 'smkMin', ...problem }\`.`;

export function errorsPage(source: Source): string {
  const type = source.declaration('DateErrorKey');
  const keys = findAll(type, ts.isStringLiteral).map(({ text }) => text);
  const [causes, data] = [namedTags(type, 'key'), namedTags(type, 'data')];
  source.compare(keys, [...causes.keys()], `the @key tags in ${pathOf(type)}`);
  source.compare(keys, [...data.keys()], `the @data tags in ${pathOf(type)}`);

  return blocks(
    INTRODUCTION,
    '## Keys',
    table(
      ['Key', 'Cause', 'Data'],
      keys.map((key) => [code(key), causes.get(key) ?? '', data.get(key) ?? '']),
    ),
    '## Data',
    'The `problem` is a `DateProblem`. It has each member only where that applies. Its dates have your [date type](../value-types.md).',
    memberTable(source, membersOf(source, source.declaration('DateProblem'))),
  );
}
