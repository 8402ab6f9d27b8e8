import { attributesOf, checkAttributes } from '../attributes';
import { defaultsIn, propertiesIn } from '../custom-properties';
import { directivesIn } from '../directives';
import { blocks, code, table } from '../markdown';
import { filesUnder, type Source } from '../source';
import {
  LAYOUT_PROPERTIES,
  MARKUP_ATTRIBUTES,
  NOTES_FILE,
  THEME_PROPERTIES,
} from '../template-notes';

const INTRODUCTION = `# Custom properties and attributes

Use these in your CSS to change how a picker looks. [Editing and theming](../theming.md) has examples.`;

const STATE_INTRODUCTION = `The directives set these attributes. They add no CSS classes of their own. An attribute is present or absent, unless its row
names a value.

Most parts also have a \`data-slot\` attribute that names the part. Its values are listed with the [directives](directives.md).
When a time field is inside a date picker, the values of its label, field, input, trigger, popup, error and form value begin
with \`time-\`.`;

const themeOf = (template: string) => `templates/${template}/datepicker-theme.css`;

export const stylesPage = (source: Source): string =>
  blocks(INTRODUCTION, propertySections(source), stateSections(source), markupSection(source));

function propertySections(source: Source): string {
  const sheets = filesUnder('templates', /\.css$/);
  const described = Object.keys({ ...THEME_PROPERTIES, ...LAYOUT_PROPERTIES });
  source.compare(propertiesIn(source, sheets), described, NOTES_FILE);

  const plainSheets = sheets.filter((path) => !/-(material|bootstrap|tailwind)\//.test(path));
  const plain = defaultsIn(source, [themeOf('picker'), ...plainSheets]);
  const looks = ['picker-material', 'picker-bootstrap'].map((it) =>
    defaultsIn(source, [themeOf(it)]),
  );
  // A look falls back through several variables. The first is the one that a theme sets.
  const firstOf = (value?: string) => value && code(/--[\w-]+/.exec(value)?.[0] ?? value);

  return blocks(
    '## Custom properties',
    'Set these on a picker, or on any element around it. The defaults are those of the plain look.',
    table(
      ['Property', 'Default', 'Meaning'],
      Object.entries(THEME_PROPERTIES).map(([name, meaning]) => {
        const value = plain.get(name);
        return [code(name), value ? code(value) : 'None', meaning];
      }),
    ),
    '### Defaults in the Material and Bootstrap looks',
    "These looks take most defaults from the library's own variables.",
    table(
      ['Property', 'Material', 'Bootstrap'],
      Object.keys(THEME_PROPERTIES)
        .filter((name) => looks.some((look) => look.has(name)))
        .map((name) => [code(name), ...looks.map((look) => firstOf(look.get(name)) ?? '')]),
    ),
    '### Properties for layout',
    'The core passes positions to the generated stylesheets through these. You need them only to edit that CSS.',
    table(['Property', 'Meaning'], rowsOf(Object.entries(LAYOUT_PROPERTIES))),
  );
}

function stateSections(source: Source): string {
  const directives = directivesIn(source);
  checkAttributes(source, directives);
  return blocks(
    '## State attributes',
    STATE_INTRODUCTION,
    directives.flatMap((directive) => {
      const rows = rowsOf([...attributesOf(source, directive)]);
      if (!rows.length) return [];
      return [`### ${code(directive.selector)}`, table(['Attribute', 'Meaning'], rows)];
    }),
  );
}

function markupSection(source: Source): string {
  const written = filesUnder('templates', /\.html$/).flatMap(
    (path) => source.read(path).match(/\bdata-(?:slot="[\w-]+"|[\w-]+)/g) ?? [],
  );
  source.compare(written, Object.keys(MARKUP_ATTRIBUTES), `MARKUP_ATTRIBUTES in ${NOTES_FILE}`);
  return blocks(
    '## Attributes in the generated markup',
    'Keep these when you edit the markup. Stylesheets and test harnesses find elements by them.',
    table(['Attribute', 'Element'], rowsOf(Object.entries(MARKUP_ATTRIBUTES))),
  );
}

const rowsOf = (entries: [string, string][]) =>
  entries.map(([name, meaning]) => [code(name), meaning]);
