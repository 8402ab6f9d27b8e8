import { expectPlace, FIELD, GAP, moveField, POPUP, showField, TRIGGER } from './support/scene';
import { BUILDS } from './support/surroundings';
import type { Tab } from './support/tab';
import { ENGINES, useTabs } from './support/use-tabs';

interface Parent {
  readonly style?: Record<string, string>;
  readonly zoom?: number;
  readonly modal?: boolean;
  readonly pageDirection?: string;
  readonly pageScroll?: number;
}

/** A parent that fills the viewport of the scrolled page. */
const FILLING = { left: '300px', top: '300px', width: '100vw', height: '100vh' };

const PARENTS: Record<string, Parent> = {
  'a page': { pageScroll: 0 },
  'a scrolled page': {},
  'a scrolled box': { style: { ...FILLING, overflow: 'auto', scrollbarWidth: 'none' } },
  'a fixed parent': { style: { position: 'fixed' } },
  'a transformed, clipped parent': {
    style: {
      ...FILLING,
      margin: '-20px -40px',
      transform: 'translate(40px, 20px)',
      overflow: 'hidden',
    },
  },
  'a zoomed parent': { style: { zoom: '1.25' }, zoom: 1.25 },
  'a modal dialog': { style: { position: 'fixed' }, modal: true },
  'a right-to-left parent': { style: { direction: 'rtl' } },
  'a right-to-left page': { style: { direction: 'rtl' }, pageDirection: 'rtl' },
};

/** Spots in the viewport, and where the popup belongs there. `start` depends on the direction. */
const SPOTS = [
  { x: 0.5, y: 0.4, place: 'below start' },
  { x: 0, y: 0, place: 'below left' },
  { x: 1, y: 0, place: 'below right' },
  { x: 0, y: 1, place: 'above left' },
  { x: 1, y: 1, place: 'above right' },
];

function arrange(tab: Tab, parent: Parent): Promise<void> {
  return tab.read(
    '#parent',
    (element, { style, modal, pageDirection = 'ltr', pageScroll = 300 }) => {
      const dialog = element as HTMLDialogElement;
      const plain = { inset: '0', margin: '0', padding: '0', border: '0', overflow: 'visible' };
      Object.assign(dialog.style, plain, { maxWidth: 'none', maxHeight: 'none' }, style);
      if (modal) {
        dialog.close();
        dialog.showModal();
      }
      Object.assign(document.getElementById('content')!.style, { width: '200vw', height: '300vh' });
      document.dir = pageDirection;
      if (style?.['overflow'] === 'auto') dialog.scrollTo(150, 150);
      scrollTo(pageDirection === 'rtl' ? -pageScroll : pageScroll, pageScroll);
    },
    parent,
  );
}

/** At the viewport's edge, WebKit's floating scrollbar would take a click. */
async function openByKey(tab: Tab): Promise<void> {
  await tab.read('[data-slot=input]', (input) => input.focus({ preventScroll: true }));
  await tab.press('Alt+ArrowDown');
}

for (const engine of ENGINES) {
  describe(`The place of a popup in ${engine}`, () => {
    const openTab = useTabs(engine);

    async function open(parent: Parent, path = 'scene') {
      const tab = await openTab(path, BUILDS[1]);
      await arrange(tab, parent);
      return tab;
    }

    async function expectSpots(tab: Tab, parent: Parent, field: 'date' | 'time', spots = SPOTS) {
      const start = parent.style?.['direction'] === 'rtl' ? 'right' : 'left';
      await showField(tab, field);
      for (const spot of spots) {
        await moveField(tab, spot, parent.zoom);
        await openByKey(tab);
        await expectPlace(tab, spot.place.replace('start', start), GAP * (parent.zoom ?? 1));
        // The list is as wide as its field.
        if (field === 'time') await expectPlace(tab, 'left right');
        await tab.press('Escape');
        await tab.expect(POPUP, false);
      }
    }

    for (const [name, parent] of Object.entries(PARENTS)) {
      it(`is at its field, in the middle and in each corner of ${name}`, async () => {
        const tab = await open(parent);
        await expectSpots(tab, parent, 'date');
        await expectSpots(tab, parent, 'time');
      });

      it(`is at the field of a released copy in ${name}`, async () => {
        const tab = await open(parent, 'released/scene');
        await expectSpots(tab, parent, 'date', [SPOTS[0], SPOTS[4]]);
        await expectSpots(tab, parent, 'time', [SPOTS[0]]);
      });
    }

    for (const [name, scroller] of [
      ['a page', 'html'],
      ['a scrolled box', '#parent'],
    ]) {
      for (const field of ['date', 'time'] as const) {
        it(`follows a ${field} field through ${name}, and closes when that leaves`, async () => {
          const tab = await open(PARENTS[name]);
          const scroll = (by: number) => tab.read(scroller, (it, by) => it.scrollBy(0, by), by);
          await showField(tab, field);
          await moveField(tab, { x: 0.5, y: 0.9 });
          await tab.click(TRIGGER);
          await expectPlace(tab, 'above left');
          await scroll(500);
          await expectPlace(tab, 'below left');
          await scroll(270);

          await tab.expect(POPUP, false);
          expect((await tab.box(FIELD)).bottom).toBeLessThan(0);
        });
      }
    }

    for (const [popupPlacement, leftToRight, rightToLeft] of [
      ['bottom', 'below centre', 'below centre'],
      ['bottom-end', 'below right', 'below left'],
      ['top-start', 'above left', 'above right'],
      ['start-top', 'left-of top', 'right-of top'],
      ['end', 'right-of middle', 'left-of middle'],
      ['end-bottom', 'right-of bottom', 'left-of bottom'],
    ]) {
      it(`follows popupPlacement="${popupPlacement}" and popupGap, in both directions`, async () => {
        const tab = await open({});
        for (const [field, dir, place, popupGap] of [
          ['date', 'ltr', leftToRight, 20],
          ['date', 'rtl', rightToLeft, undefined],
          ['time', 'rtl', rightToLeft, 0],
        ] as const) {
          await showField(tab, field, { popupPlacement, popupGap, dir });
          await moveField(tab, { x: 0.5, y: 0.5 });
          await tab.click(TRIGGER);
          await expectPlace(tab, place, popupGap);
        }
      });
    }

    it('turns to the other side where the wanted one has no room', async () => {
      const tab = await open({});
      await showField(tab, 'date', { popupPlacement: 'end-top' });
      await moveField(tab, { x: 1, y: 1 });
      await openByKey(tab);
      await expectPlace(tab, 'left-of bottom');
    });
  });
}
