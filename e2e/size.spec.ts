import { readdirSync } from 'node:fs';
import { buildApp, openWorkspace } from '../bench/build-app';
import { LAZY, LEAN, OURS } from '../bench/contenders';
import { type Size, addedSize, firstLoadSize, loadedSize } from '../bench/size';

/** Gzip bytes. Lower it when the picker shrinks; `npm run bench -- --modules` shows what grew. */
const BUDGET = 61_200;
/** The same for `--lazy`, before its chunk is fetched. */
const LAZY_BUDGET = 39_900;
/** The same for `--features=none`. */
const LEAN_BUDGET = 53_100;
/** The same at the start of an app whose pickers are on lazy routes. It is nearly all Angular's. */
const ROUTE_BUDGET = 5_700;

/** The modules of what an app pays for only when it imports it. */
const OPTIONAL = {
  // A date field drops a time that follows a date.
  time: /(?<!dropped)[_.-]time[.-]|timepicker/,
  preset: /preset/,
  'vertical scrolling': /vertical/,
  adapter: /-adapters-/,
  translation: /-locales-/,
  'ready-made plugin': /(\/_|datepicker-)plugins\./,
  harness: /testing/,
  'attached input': /attach|end-control/,
  Material: /material/,
  'other language': /languages\.(?!en\.|spelled)/,
  stepping: /stepping/,
};

const MODULES = 'smk-datepicker/dist/fesm2022';

describe('An app with the default picker', () => {
  let added: Size;
  let lazy: Size;
  let lean: Size;
  let route: Size;
  let published: string[];

  beforeAll(async () => {
    const workspace = await openWorkspace();
    const plain = await loadedSize(await buildApp(workspace, 'plain'));
    await workspace.addDatepicker();
    for (const { picker } of [OURS, LAZY, LEAN]) await workspace.generate('picker', ...picker!);
    added = addedSize(await loadedSize(await buildApp(workspace, OURS.id), OURS), plain);
    lazy = addedSize(firstLoadSize(await buildApp(workspace, LAZY.id)), plain);
    lean = addedSize(firstLoadSize(await buildApp(workspace, LEAN.id)), plain);
    await workspace.generate('timepicker');
    route = addedSize(firstLoadSize(await buildApp(workspace, 'smk-route')), plain);
    published = readdirSync(workspace.path(`node_modules/${MODULES}`)).map(
      (file) => `${MODULES}/${file}`,
    );
  });

  it(`loads at most ${BUDGET} bytes more than with a plain input`, () => {
    expect(added.gzip).toBeLessThanOrEqual(BUDGET);
  });

  it(`starts with at most ${LAZY_BUDGET} bytes more if the picker is lazy`, () => {
    expect(lazy.gzip).toBeLessThanOrEqual(LAZY_BUDGET);
  });

  it(`starts with at most ${LEAN_BUDGET} bytes more if the picker has no features`, () => {
    expect(lean.gzip).toBeLessThanOrEqual(LEAN_BUDGET);
  });

  it(`starts with at most ${ROUTE_BUDGET} bytes more if its pickers are on lazy routes`, () => {
    expect(route.gzip).toBeLessThanOrEqual(ROUTE_BUDGET);
  });

  it('starts with the providers and no directive if its pickers are on lazy routes', () => {
    const ours = [...route.modules.keys()].filter((module) => module.startsWith(MODULES));
    expect(ours).toContain(jasmine.stringMatching(/provide-datepicker/));
    expect(ours.filter((module) => /_directives\.|\.smk-/.test(module))).toEqual([]);
  });

  it('starts with no calendar or popup if the picker is lazy', () => {
    const panelIn = ({ modules }: Size) =>
      [...modules.keys()].filter((module) =>
        /_(state|directives)\.calendar\.|smk-popup/.test(module),
      );
    expect(panelIn(added)).not.toEqual([]);
    expect(panelIn(lazy)).toEqual([]);
  });

  for (const [feature, pattern] of Object.entries(OPTIONAL)) {
    it(`has no ${feature} code`, () => {
      const modules = published.filter((module) => pattern.test(module));
      expect(modules).withContext('modules that the pattern stands for').not.toEqual([]);
      expect(published.some((module) => added.modules.has(module))).toBeTrue();
      expect(modules.filter((module) => added.modules.has(module))).toEqual([]);
    });
  }
});
