import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { FIELDS } from './fields.fixture';
import { commandsFor, firstModel } from './model-commands.fixture';
import { CONTROL_PER_RECORD, openRecords, RECORD_BINDINGS } from './record-hosts.fixture';

for (const field of FIELDS) {
  for (const [binding, type] of Object.entries(RECORD_BINDINGS)) {
    for (const store of [false, true]) {
      describe(`A ${field.name} under ${binding}${store ? ', with a late store,' : ''}`, () => {
        it('agrees with its form, emits only for the user, and keeps what is typed', async () => {
          const commands = fc.commands(commandsFor(field), { maxCommands: 14, size: 'max' });
          const holds = fc.asyncProperty(commands, async (sequence) => {
            TestBed.resetTestingModule();
            const real = await openRecords(type, { field, store });
            const model = firstModel(binding in CONTROL_PER_RECORD, binding !== '[(value)]');
            await fc.asyncModelRun(() => ({ model, real }), sequence);
          });

          await expectAsync(
            fc.assert(holds, { seed: 2026, numRuns: 40, includeErrorInReport: true }),
          ).toBeResolved();
        }, 120_000);
      });
    }
  }
}
