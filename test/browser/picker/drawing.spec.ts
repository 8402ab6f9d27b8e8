import { TestKey } from '@angular/cdk/testing';
import { afterEveryRender, Component } from '@angular/core';
import { SmkCell, SmkDatepicker } from 'smk-datepicker';
import { march, renderHost, renderPicker } from './picker.fixture';

@Component({
  imports: [SmkCell, SmkDatepicker],
  template: `
    <p #picker="smkDatepicker" smkDatepicker inline>
      @for (cell of picker.controller.calendar.grids()[0].rows[1].cells; track $index) {
        <b [smkCell]="cell">{{ cell?.text }}</b>
      }
    </p>
  `,
})
class CellsAlone {}

describe('To spare the browser a layout', () => {
  it('a popup has its anchor before it is shown', async () => {
    const { picker, element } = await renderPicker({ sheet: false });
    const anchors: string[] = [];
    const record = ({ target }: Event) =>
      anchors.push((target as HTMLElement).style.getPropertyValue('--smk-position-anchor'));
    element.addEventListener('beforetoggle', record, { capture: true, once: true });
    await picker.open();

    expect(anchors).toEqual([jasmine.stringMatching(/^--smk-/)]);
  });

  it('the focused cell gives up the tab stop after the other cells are drawn', async () => {
    const { picker, find } = await renderPicker();
    const calendar = await picker.open();
    const focused = find(`[data-date="${march(10)}"]`);
    const changes: MutationRecord[] = [];
    const observer = new MutationObserver((records) => changes.push(...records));
    observer.observe(find('tbody'), { subtree: true, attributeFilter: ['tabindex', 'data-date'] });
    await calendar.pressKey(TestKey.PAGE_DOWN);
    changes.push(...observer.takeRecords());
    observer.disconnect();

    expect(changes.at(-1)?.attributeName).toBe('tabindex');
    expect(changes.at(-1)?.target).toBe(focused);
  });
});

describe('A render hook that writes', () => {
  it('finds one tab stop after a key has moved it', async () => {
    const { picker, element, fixture } = await renderPicker();
    const calendar = await picker.open();
    const counts = new Set<number>();
    const write = () => counts.add(element.querySelectorAll('td[tabindex="0"]').length);
    afterEveryRender({ write }, { injector: fixture.componentRef.injector });
    await calendar.pressKey(TestKey.RIGHT_ARROW);

    expect([...counts]).toEqual([1]);
  });
});

describe('A cell outside any grid', () => {
  it('follows the tab stop', async () => {
    const { fixture, find } = await renderHost(CellsAlone);
    const { controller } = fixture.debugElement.children[0].injector.get(SmkDatepicker);
    controller.calendar.handleKey(new KeyboardEvent('keydown', { key: 'ArrowRight' }));
    await fixture.whenStable();

    expect(find('[tabindex="0"]').dataset['date']).toBe(march(11));
  });
});
