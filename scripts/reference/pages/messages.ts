import { englishMessages } from '../../../core/engine/messages';
import { meaningOf } from '../doc-comment';
import { blocks, code, codeList, table } from '../markdown';
import { describe, ownMembersOf } from '../members';
import type { Source } from '../source';

const INTRODUCTION = `# Messages

Every label, announcement and error has a key in \`DatepickerMessages\`. Replace any of them with the \`messages\` input, or in
\`provideDatepicker()\`. [Locales](../locales.md) has examples, and lists the translations.

A message is a string with \`{placeholders}\`, or a function that gets the placeholders as an object. Their values are already
formatted for the locale.`;

/** The types that together have every key, each with its heading. */
const GROUPS = {
  PickerMessages: 'Picker',
  TextMessages: 'Typed dates',
  TimeMessages: 'Time field',
  AppointmentMessages: 'Appointments',
  PresetMessages: 'Presets',
  PluginMessages: 'Plugins',
  LazyMessages: 'Lazy calendar',
};

export function messagesPage(source: Source): string {
  const grouped = Object.keys(GROUPS).flatMap((name) => source.keysOf(name));
  source.compare(
    source.keysOf('DatepickerMessages'),
    grouped,
    'a type of GROUPS in scripts/reference/pages/messages.ts',
  );
  return blocks(
    INTRODUCTION,
    Object.entries(GROUPS).map(([name, heading]) => groupSection(source, name, heading)),
  );
}

function groupSection(source: Source, name: string, heading: string): string {
  const declaration = source.declaration(name);
  const keys = source.keysOf(name);
  // The compiler orders the keys of a mapped type by chance, so the English texts give the order.
  const rows = Object.entries(englishMessages)
    .filter(([key]) => keys.includes(key))
    .map(([key, message]) => {
      const text = String(message);
      const member = ownMembersOf(declaration).find((it) => it.name.getText() === key);
      const placeholders = text.match(/(?<=\{)\w+(?=\})/g) ?? [];
      return [code(key), text, codeList(placeholders), member ? meaningOf(member) : ''];
    });
  return blocks(
    `## ${heading}`,
    describe(source, declaration),
    table(['Key', 'English', 'Placeholders', 'Meaning'], rows),
  );
}
