import { day, slot } from './support/selectors';
import { BUILDS } from './support/surroundings';
import type { Tab } from './support/tab';
import { ENGINES, useTabs } from './support/use-tabs';

/** Safari's buttons take no focus from a click, and Tab passes them by. */
function imitateSafari(tab: Tab): Promise<void> {
  return tab.read('body', (body) => {
    body.addEventListener('mousedown', (event) => {
      if (event.defaultPrevented || !(event.target as Element).closest('button')) return;
      event.preventDefault();
      (document.activeElement as HTMLElement).blur();
    });
    const skipButtons = (event: KeyboardEvent) => {
      const buttons = [...document.querySelectorAll('button')].filter((it) => it !== event.target);
      for (const button of event.key === 'Tab' ? buttons : []) {
        // Scripts go on seeing a tab stop, as they do in Safari.
        Object.defineProperty(button, 'tabIndex', { value: button.tabIndex, configurable: true });
        button.setAttribute('tabindex', '-1');
      }
    };
    body.addEventListener('keydown', skipButtons, true);
  });
}

/** What a browser's translation does: it wraps a copy of each text node, where it is allowed to. */
function translate(tab: Tab, obeysMarkup: boolean): Promise<void> {
  return tab.read(
    'body',
    (body, obeysMarkup) => {
      const elements = [...body.querySelectorAll<HTMLElement>('*')];
      for (const element of elements.filter((it) => it.translate || !obeysMarkup)) {
        for (const node of [...element.childNodes].filter((it) => it instanceof Text)) {
          node.replaceWith(
            Object.assign(document.createElement('font'), { textContent: node.data }),
          );
        }
      }
    },
    obeysMarkup,
  );
}

const VARIANTS = [
  ...ENGINES.map((engine) => ({ engine, path: 'guest', build: BUILDS[0] })),
  { engine: 'Chromium', path: 'released/guest', build: BUILDS[1] } as const,
];

for (const { engine, path, build } of VARIANTS) {
  describe(`The page "${path}" in ${engine}, ${build},`, () => {
    const openTab = useTabs(engine);
    const among = (what: string) => openTab(`${path}?among=${what}`, build);

    describe("with Safari's buttons,", () => {
      it('takes a click on the trigger for staying in the picker', async () => {
        const tab = await among('form');
        await imitateSafari(tab);
        await tab.click(slot('#date', 'input'));
        await tab.click(slot('#date', 'trigger'));
        await tab.expect(`${day('#date', 10)}:focus`);
        await tab.expectText(slot('#date', 'error'), '');

        await tab.click(slot('#date', 'trigger'));
        await tab.expect(slot('#date', 'popup'), false);
        await tab.expect(`${slot('#date', 'trigger')}:focus`);
      });

      it("takes a click on an inline calendar's button for staying in it", async () => {
        const tab = await among('form');
        await imitateSafari(tab);
        await tab.read(day('#inline', 10), (cell) => cell.focus());
        await tab.click(slot('#inline', 'next'));

        await tab.expect(`${slot('#inline', 'next')}:focus`);
        await tab.expectText(slot('#inline', 'error'), '');
      });

      it('has Tab reach each button of the popup', async () => {
        const tab = await among('form');
        await imitateSafari(tab);
        await tab.click(slot('#date', 'trigger'));
        await tab.expect(`${day('#date', 10)}:focus`);
        for (const name of ['today', 'cancel', 'apply', 'prev', 'period', 'next', 'cell']) {
          await tab.press('Tab');
          await tab.expect(`${slot('#date', name)}:focus`);
        }
      });
    });

    // The released copies rely on `translate="no"`, which real browsers obey.
    it('shows the days that it picks after the page was translated', async () => {
      const tab = await among('labels');
      await translate(tab, path !== 'guest');
      await tab.click(slot('#inline', 'next'));

      await tab.expectText(slot('#inline', 'period'), 'April 2026');
      await tab.expectText('#inline [data-date="2026-04-15"]', '15');
    });

    describe('inside a label,', () => {
      it('only picks on a click in an inline calendar', async () => {
        const tab = await among('labels');
        await tab.click(day('#inline', 12));
        await tab.expect(`${day('#inline', 12)}[data-selected]:focus`);
        await tab.expectText(slot('#inline', 'period'), 'March 2026');
      });

      it("focuses an inline calendar on a click on the label's text", async () => {
        const tab = await among('labels');
        await tab.click('label b');
        await tab.expect(`${day('#inline', 10)}:focus`);
      });

      it('keeps a popup closed after a pick, and after Clear', async () => {
        const tab = await among('labels');
        await tab.click(slot('#date', 'input'));
        await tab.click(day('#date', 12));
        await tab.expectText(slot('#date', 'input'), '3/12/2026');
        await tab.expect('[data-open]', false);

        await tab.click(slot('#date', 'clear'));
        await tab.expectText(slot('#date', 'input'), '');
        await tab.expect('[data-open]', false);
      });

      it('keeps the list of times closed after a pick', async () => {
        const tab = await among('labels');
        await tab.click(slot('#time', 'input'));
        await tab.press('ArrowDown');
        await tab.click('#time [role=option][data-active]');
        await tab.expect(`${slot('#time', 'input')}:not([value=""])`);
        await tab.expect('[data-open]', false);
      });
    });

    it('is disabled by a fieldset, but not in its legend, for as long as that is', async () => {
      const tab = await among('fieldset');
      for (const id of ['#inline', '#date', '#time']) await tab.expect(`${id}[data-disabled]`);
      await tab.expect('#legend:not([data-disabled])');
      expect(await tab.style('#inline', 'opacity')).toBe('0.6');
      await tab.click(day('#inline', 12));

      await tab.click('#toggle');
      await tab.expect('[data-disabled]', false);
      await tab.expect('[data-selected]', false);
      await tab.click(day('#inline', 12));
      await tab.expect(`${day('#inline', 12)}[data-selected]`);
    });

    it("keeps the popup's keys and clicks from a menu around it", async () => {
      const tab = await among('menu');
      await tab.click('#open-menu');
      await tab.click(slot('#date', 'trigger'));
      await tab.expect(`${day('#date', 10)}:focus`);
      await tab.press('Shift+Tab', 'Enter', 'ArrowDown');
      await tab.expect(`${slot('#date', 'next')}:focus`);
      await tab.press('Shift+Tab', '2');
      await tab.expect(`${slot('#date', 'year-select')}:focus`);
      await tab.press('Escape');

      await tab.expect(`.mat-mdc-menu-panel ${slot('#date', 'trigger')}:focus`);
      // The one click is the trigger's.
      await tab.expectText('#log', 'click');
    });

    it('stays closed when its window gets the focus back', async () => {
      const tab = await among('labels');
      await tab.click(slot('#date', 'input'));
      await tab.click(day('#date', 12));
      await tab.expect(`${slot('#date', 'input')}:focus`);
      // A driven browser has no other window, so these are the events that one would cause.
      await tab.read(slot('#date', 'input'), (input) => {
        for (const type of ['blur', 'focus']) input.dispatchEvent(new FocusEvent(type));
      });
      await tab.nextFrame();
      await tab.expect('[data-open]', false);

      await tab.press('Shift+Tab', 'Tab');
      await tab.expect('#date[data-open]');
    });

    for (const field of ['date', 'time']) {
      it(`lets a click land on the button that the ${field} field's error moves`, async () => {
        const tab = await among('form');
        await tab.click(slot(`#${field}`, 'input'));
        await tab.press('Escape');
        await tab.click(`#cancel-${field}`);

        await tab.expectText('#log', 'cancelled');
        await tab.expectText(slot(`#${field}`, 'error'), 'This field is required.');
      });
    }

    for (const [field, focused] of [
      ['datepicker', '[data-date="2026-03-10"]'],
      ['timepicker', 'input'],
    ]) {
      it(`keeps a ${field}'s popup and focus when @for moves its row`, async () => {
        const tab = await among('rows');
        const host = `#b [data-slot=${field}]`;
        await tab.click(slot(host, 'trigger'));
        for (const first of ['b', 'a']) {
          await tab.expect(`${host} ${focused}:focus`);
          await tab.read('body', () => dispatchEvent(new Event('reorder')));
          await tab.expect(`#${first}:first-child`);
          await tab.expect(`${host} :popover-open`);
        }
        await tab.expect(`${host} ${focused}:focus`);
      });
    }

    it('wraps a long reason in a row that does not wrap', async () => {
      const tab = await among('rows');
      await tab.click(slot('#a', 'trigger'));
      await tab.click(day('#a', 12));
      await tab.expect('[data-refusal]');
      expect(await tab.read('[data-refusal]', (it) => it.scrollWidth - it.clientWidth)).toBe(0);
    });
  });
}
