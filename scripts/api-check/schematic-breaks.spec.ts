import { frozenReport } from '../releases';
import { type Edit, edited } from './edit.fixture';
import { schematicBreaks } from './schematic-breaks';

const RELEASED = frozenReport('0.1.0');

const breaksAfter = (...edits: Edit[]) => schematicBreaks(RELEASED, edited([RELEASED], edits)[0]);

const BREAKS: Record<string, readonly [...Edit, expected: string]> = {
  'a renamed schematic': ['Schematic update', 'Schematic merge', 'update is gone'],
  'a removed alias of a schematic': [' or datepicker', '', 'datepicker is gone'],
  'a removed option': ['injectable: boolean\n', '', 'plugin --injectable is gone'],
  'a removed enum value': ['keyboard | ', '', 'plugin --kind no longer accepts keyboard'],
  'a string that became an enum': [
    '\nlocale: string',
    '\nlocale: de | fr',
    'ng-add --locale no longer accepts string',
  ],
  'a removed alias of an option': [', alias -m', '', 'picker --module has lost alias -m'],
  'a removed position': [
    'argument 1, default presets',
    'default presets',
    'presets --name has lost argument 1',
  ],
  'a changed default': ['default true', 'default false', 'plugin --flat has lost default true'],
  'a new default': ['diff: boolean', '$&, default true', 'update --diff now has default true'],
};

describe('schematicBreaks', () => {
  for (const [change, [from, to, expected]] of Object.entries(BREAKS)) {
    it(`names ${change}`, () => expect(breaksAfter([from, to])).toContain(`Schematic ${expected}`));
  }

  it('allows new schematics, aliases, options and values', () => {
    const widened = breaksAfter(
      ['# Schematic update', '# Schematic added\n\npath: string\n\n$& or merge'],
      ['diff: boolean', '$&, alias -d\nui: plain | other, default plain'],
      ['keyboard | ', '$&other | '],
      ['style: css | scss | sass | less | none', 'style: string'],
    );
    expect(widened).toEqual([]);
  });
});
