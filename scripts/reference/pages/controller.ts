import ts from 'typescript';
import { blocks, code, table } from '../markdown';
import { typeSection } from '../member-tables';
import { describe } from '../members';
import type { Source } from '../source';

const INTRODUCTION = `# Controller

The controller holds the state of a picker. Use it to build your own markup, or to control a picker from code.
[Headless API](../headless.md) has examples.

A signal is shown as you read it: \`value()\`. \`D\`, \`M\`, \`O\` and most other types are explained with the [inputs](inputs.md).

The calendar shows days, months, quarters or years. Each of these is called a view, or a panel.`;

/** Each type, with its heading. */
const SECTIONS = {
  DatepickerController: '## `DatepickerController`',
  DatepickerField: '## `controller.field`',
  Calendar: '## `controller.calendar`',
  CalendarGrid: '### `CalendarGrid`',
  CalendarWeekday: '### `CalendarWeekday`',
  CalendarRow: '### `CalendarRow`',
  CalendarCell: '### `CalendarCell`',
  CalendarNotice: '### `CalendarNotice`',
  DatepickerEvents: '## Callbacks of `createDatepickerController()`',
  SlotGrid: '## `injectSlotGrid()`',
  TimeSlot: '### `TimeSlot`',
  TimeChoice: '## `TimeChoice`',
};

export function controllerPage(source: Source): string {
  const functions = source.exports
    .filter(({ from }) => from.endsWith('/engine'))
    .filter(({ declaration }) => isFunction(source, declaration))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return blocks(
    INTRODUCTION,
    Object.entries(SECTIONS).map(([name, heading]) => typeSection(source, name, heading)),
    '## Engine functions',
    'Import these from `smk-datepicker/engine`. They need neither Angular nor a browser.',
    table(
      ['Function', 'Meaning'],
      functions.map(({ name, declaration }) => [code(name), describe(source, declaration)]),
    ),
  );
}

const isFunction = ({ checker }: Source, declaration: ts.Declaration) =>
  (ts.isFunctionDeclaration(declaration) || ts.isVariableDeclaration(declaration)) &&
  checker.getTypeAtLocation(declaration).getCallSignatures().length > 0;
