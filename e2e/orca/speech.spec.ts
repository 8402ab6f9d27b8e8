import type { Browser } from 'playwright-core';
import { buildApp, COPIES } from './build-app';
import { Desktop } from './desktop';
import { BROWSERS, launchBrowser } from './launch-browser';
import { Listener } from './listener';
import { Orca } from './orca';
import { WALKS } from './walks';

describe('Orca', () => {
  let url: string;
  let desktop: Desktop;
  let orca: Orca;

  beforeAll(async () => {
    url = await buildApp();
    desktop = await Desktop.start();
    orca = await Orca.start(desktop);
  });
  afterAll(() => desktop?.stop());

  for (const name of BROWSERS) {
    describe(`in ${name}`, () => {
      let browser: Browser;
      let listener: Listener;

      beforeAll(async () => {
        browser = await launchBrowser(name, desktop);
        listener = new Listener(desktop, orca, await browser.newPage({ viewport: null }));
      });
      afterAll(() => browser?.close());

      for (const copy of COPIES) {
        for (const walk of WALKS) {
          it(`speaks ${walk.name} (copy: ${copy})`, async () => {
            await listener.visit(`${url}?copy=${copy}&picker=${walk.picker}`);

            for (const { keys, once = [], also = [], never = [] } of walk.steps) {
              const speech = await listener.press(...keys.split(' '));
              const expectCount = (text: string) =>
                expect(speech.split(text).length - 1).withContext(
                  `"${text}" after ${keys}, in "${speech}"`,
                );
              for (const text of once) expectCount(text).toBe(1);
              for (const text of also) expectCount(text).toBeGreaterThan(0);
              for (const text of never) expectCount(text).toBe(0);
            }
          });
        }
      }
    });
  }
});
