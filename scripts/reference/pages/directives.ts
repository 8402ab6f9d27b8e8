import ts from 'typescript';
import { findAll } from '../../../schematics/source/syntax';
import { slotsOf } from '../attributes';
import { bindingsIn } from '../bindings';
import { decoratorText, type Directive, directivesIn } from '../directives';
import { blocks, code, codeList, table } from '../markdown';
import { inputTable, memberTable, outputTable } from '../member-tables';
import { describe, membersOf } from '../members';
import type { Source } from '../source';

const INTRODUCTION = `# Directives

The generated components are built from these directives. You can use them in your own markup too.
[Headless API](../headless.md) has examples. The \`data-*\` attributes that they set are listed under [Styles](styles.md).

Put \`smkDatepicker\` or \`smkTimepicker\` on an element. That element is the host. The other directives go anywhere inside the
host, unless their description says otherwise.`;

/** Their members are on the page of the inputs. */
const HOSTS = ['SmkDatepicker', 'SmkTimepicker'];

export function directivesPage(source: Source): string {
  const directives = directivesIn(source);
  const entries = new Set(source.exports.map(({ from }) => from));
  return blocks(
    INTRODUCTION,
    '## Import lists',
    "Add a list to a component's `imports`, or import single directives.",
    listTable(source),
    [...entries].flatMap((entry) => {
      const own = directives.filter(({ from }) => from === entry);
      if (!own.length) return [];
      return [`## From \`${entry}\``, ...own.map((it) => directiveSection(source, it))];
    }),
    '## Pipes',
    pipeTable(source),
  );
}

function directiveSection(source: Source, directive: Directive): string {
  const { name, declaration, selector, exportAs } = directive;
  const members = membersOf(source, declaration);
  const slots = slotsOf(source, directive);
  const facts = [
    `- Selector: ${codeList(selector.split(', '))}`,
    exportAs && `- Template reference: ${code(`#name="${exportAs}"`)}`,
    slots.length && `- \`data-slot\`: ${codeList(slots)}`,
  ];
  return blocks(
    `### \`${name}\``,
    describe(source, declaration),
    facts.filter(Boolean).join('\n'),
    HOSTS.includes(name)
      ? 'See its [inputs, outputs and methods](inputs.md).'
      : [
          inputTable(source, bindingsIn(members, 'input')),
          outputTable(source, members),
          memberTable(source, members),
        ],
  );
}

function listTable(source: Source): string {
  const rows = source.exports
    .filter(({ name }) => name.startsWith('SMK_'))
    .map(({ name, from, declaration }) => {
      const names = findAll(declaration, ts.isIdentifier).map(({ text }) => text);
      return [code(name), code(from), codeList(names.filter((it) => it.startsWith('Smk')).sort())];
    });
  return table(['List', 'Import from', 'Directives'], rows);
}

function pipeTable(source: Source): string {
  const rows = source.exports.flatMap(({ name, from, declaration }) => {
    const pipe = decoratorText(declaration, 'name');
    return pipe ? [[code(pipe), code(name), code(from), describe(source, declaration)]] : [];
  });
  return table(['Pipe', 'Class', 'Import from', 'Meaning'], rows);
}
