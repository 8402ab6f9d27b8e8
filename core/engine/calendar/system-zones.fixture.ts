/** Zones with a skipped midnight, a skipped day, an odd offset, and both far sides of UTC. */
const ZONES = [
  'America/Sao_Paulo',
  'Pacific/Apia',
  'Asia/Kathmandu',
  'America/Los_Angeles',
  'Pacific/Kiritimati',
];

/** Declares the same specs once for each zone, with Node's system zone set to it. */
export function inEachSystemZone(declare: (zone: string) => void): void {
  for (const zone of ZONES) {
    describe(`on a system in ${zone}`, () => {
      const original = process.env['TZ'];
      beforeAll(() => {
        process.env['TZ'] = zone;
      });
      afterAll(() => {
        if (original === undefined) delete process.env['TZ'];
        else process.env['TZ'] = original;
      });
      declare(zone);
    });
  }
}
