import { appWith } from '../looks/libraries.fixture';
import { run } from '../workspace.fixture';

describe('timepicker --time-only', () => {
  const generate = async (options: object) =>
    run('timepicker', { name: 'alarm', timeOnly: true, ...options }, await appWith({}));

  for (const [valueType, adapter, type] of [
    [undefined, 'isoTimeAdapter', 'string'],
    ['temporal', 'plainTimeAdapter', 'Temporal.PlainTime'],
  ]) {
    it(`gives a ${type}`, async () => {
      const { tree, output } = await generate({ valueType });
      expect(tree.readText('src/app/alarm/alarm.ts')).toContain(`valueAdapter: ${adapter}`);
      expect(output).toContain(`signal<${type} | null>`);
    });
  }

  it('refuses a value type that always has a day', () =>
    expectAsync(generate({ valueType: 'luxon' })).toBeRejectedWithError(/--time-only needs/));
});
