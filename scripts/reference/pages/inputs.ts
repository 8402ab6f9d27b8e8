import { type Binding, bindingsIn } from '../bindings';
import { meaningOf } from '../doc-comment';
import { INPUT_GROUPS } from '../input-groups';
import { blocks, code, codeList } from '../markdown';
import { inputTable, memberTable, outputTable, typeSection } from '../member-tables';
import { describe, membersOf, ownMembersOf } from '../members';
import { pathOf, type Source } from '../source';
import { readTemplateInputs, type TemplateInputs } from '../template-inputs';
import { INPUT_NOTES } from '../template-notes';
import { typeDefinitions } from '../type-definitions';

const INTRODUCTION = `# Inputs, outputs and methods

This page lists the API of the [date picker](#date-picker), the [time field](#time-field) and the [presets](#presets).

Every input is a signal, and you can change it at any time. An input that takes a date also takes an ISO string such as
\`2026-03-04\`. That string means the same calendar day in every time zone.

In the types, \`D\` is your [date type](../value-types.md), which is \`Date\` unless you set \`valueAdapter\`. \`M\` is the \`mode\`,
and \`O\` is the value of \`openRange\`. The other types of this package are defined under [Types](#types).

## Set defaults for many pickers

The Provider column says whether a provider can set an input. For such an input, the picker uses the first of these that is set:

1. The input.
2. The \`defaults\` object in your generated component.
3. The nearest provider.
4. The default in the table.

\`plugins\` and \`messages\` are different: the values from all these places are combined.

\`\`\`ts
import type { ApplicationConfig } from '@angular/core';
import { provideDatepicker } from 'smk-datepicker';

export const appConfig: ApplicationConfig = {
  providers: [provideDatepicker({ weekStart: 1, fixedWeeks: true })],
};
\`\`\`

Each option can be a signal. To use \`inject()\`, pass a function that returns the options. You can also put the provider on a
route or a component. Several calls in one place are combined. If two of them set the same option, the last one wins.`;

export function inputsPage(source: Source): string {
  const templates = readTemplateInputs(source);
  const page = blocks(
    INTRODUCTION,
    pickerSections(source, templates),
    timeSections(source, templates),
    '## Presets',
    'The inputs of the component that `ng g smk-datepicker:presets` generates. See [Presets](../presets.md).',
    tableOf(source, templates.presets),
    typeSection(source, 'PresetDates', "### What a preset's `range()` function gets"),
  );
  return blocks(page, '## Types', typeDefinitions(source, page));
}

function tableOf(source: Source, inputs: Binding[], provider?: (input: Binding) => string): string {
  const meaning = ({ name, member }: Binding) =>
    pathOf(member).startsWith('templates/')
      ? meaningOf(member) || (INPUT_NOTES[name] ?? '')
      : describe(source, member);
  return inputTable(source, inputs, { provider, meaning });
}

function pickerSections(source: Source, templates: TemplateInputs): string {
  const members = membersOf(source, source.declaration('SmkDatepicker'));
  const inputs = [...bindingsIn(members, 'input'), ...templates.picker];
  const options = source.keysOf('DatepickerOptions');
  const provider = ({ name }: Binding) => (options.includes(name) ? 'Yes' : 'No');
  const namesIn = (list: string) => list.split(/\s+/);
  source.compare(
    namesOf(inputs),
    INPUT_GROUPS.flatMap((group) => namesIn(group.inputs)),
    'a group in scripts/reference/input-groups.ts',
  );

  return blocks(
    '## Date picker',
    'The API of the component that `ng g smk-datepicker:picker` generates. Its provider is `provideDatepicker()`.',
    `The \`smkDatepicker\` directive has the same API, except for the inputs that the component declares itself: ${codeList(namesOf(templates.picker))}.`,
    INPUT_GROUPS.flatMap(({ heading, introduction = '', inputs: list }) => {
      const rows = namesIn(list).flatMap((name) => inputs.filter((it) => it.name === name));
      return [`### ${heading}`, introduction, tableOf(source, rows, provider)];
    }),
    `You can also use the generated calendar component by itself. It takes ${codeList(namesOf(templates.calendar))}.`,
    '### Picker with `--ui=material`',
    tableOf(source, templates.materialPicker),
    '### Picker with `--attach`',
    'This picker has no `label` and no `splitFields`, because [the input is your own](../own-input.md).',
    tableOf(source, templates.attachedPicker),
    '### Outputs',
    'No output emits a value that your app wrote.',
    outputTable(source, members),
    '### Methods',
    "A view query has the type of the component's default mode. For another mode, name it: `viewChild.required<Datepicker<'range'>>(Datepicker)`.",
    memberTable(source, members),
  );
}

function timeSections(source: Source, templates: TemplateInputs): string {
  const members = membersOf(source, source.declaration('SmkTimepicker'));
  const providers = [
    { name: 'provideTimepicker()', options: source.keysOf('TimeOptions') },
    { name: 'provideDatepicker()', options: source.keysOf('DatepickerOptions') },
  ];
  const provider = (input: Binding) => {
    const found = providers.find(({ options }) => options.includes(input.name));
    return found ? code(found.name) : 'No';
  };

  return blocks(
    '## Time field',
    'The API of the component that `ng g smk-datepicker:timepicker` generates. See [Times](../time.md).',
    `The \`smkTimepicker\` directive has the same API, except for ${codeList(namesOf(templates.timepicker))}.`,
    '### Inputs of the time field',
    'The inputs that `provideTimepicker()` can set are also the options of `timeSupport()`.',
    tableOf(source, [...bindingsIn(members, 'input'), ...templates.timepicker], provider),
    '### Time field with `--ui=material`',
    tableOf(source, templates.materialTimepicker),
    '### Time field with `--attach`',
    'This time field has no `label`.',
    tableOf(source, templates.attachedTimepicker),
    '### Outputs of the time field',
    outputTable(source, members),
    '### Methods of the time field',
    memberTable(source, members),
    '### Options of `timeSlots()`',
    '`timeSlots()` takes the options of `timeSupport()`, except `listedOnly`. It also takes these. See [Appointments](../appointments.md).',
    memberTable(source, ownMembersOf(source.declaration('SlotSettings'))),
  );
}

const namesOf = (inputs: readonly Binding[]) => inputs.map(({ name }) => name);
