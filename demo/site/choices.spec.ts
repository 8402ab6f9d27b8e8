import { appWith, LIBRARIES } from '../../schematics/looks/libraries.fixture';
import schema from '../../schematics/datepicker/schema.json';
import { run } from '../../schematics/workspace.fixture';
import { parseCommand } from '../../scripts/manual/generator-commands';
import {
  allowedFlags,
  combinationsFor,
  commandOf,
  MODES,
  VALUE_TYPES,
} from '../src/app/configurator/choices';
import { LOOKS } from '../src/app/looks';

describe("The configurator's choices", () => {
  it("are the generator's modes", () => {
    expect(schema.properties.mode.enum).toEqual([...MODES]);
  });

  it("are the generator's value types", () => {
    expect(schema.properties.valueType.enum).toEqual([...VALUE_TYPES]);
  });

  it("are the generator's looks", () => {
    expect(schema.properties.ui.enum).toEqual([...LOOKS]);
  });

  it('keep the first of two flags that exclude each other', () => {
    expect(allowedFlags('single', ['time', 'slots', 'lazy'])).toEqual(['time', 'lazy']);
  });

  for (const mode of MODES) {
    it(`give commands that generate the mode ${mode}, with as many flags as it allows`, async () => {
      const all = combinationsFor(mode);
      const most = Math.max(...all.map(({ length }) => length));
      for (const flags of all.filter(({ length }) => length === most)) {
        const command = commandOf({ look: 'material', mode, valueType: 'iso', flags });
        const { schematic, options } = parseCommand(command);
        const { tree } = await run(schematic, options, await appWith(LIBRARIES));
        expect(tree.readText('app/datepicker/datepicker.ts'))
          .withContext(command)
          .toContain(`mode: '${mode}'`);
      }
    });
  }
});
