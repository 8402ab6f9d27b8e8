import { TestKey } from '@angular/cdk/testing';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { DatepickerController } from 'smk-datepicker';
import { Datepicker } from '../../../templates/picker/datepicker';
import { march, renderHost, renderPicker } from './picker.fixture';

@Component({
  selector: 'app-own-header',
  template: `<button type="button" (click)="calendar.page(1)">{{ calendar.label() }}</button>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class OwnHeader {
  readonly calendar = inject(DatepickerController).calendar;
}

@Component({
  imports: [Datepicker, OwnHeader],
  template: `
    <ng-template #day let-cell>{{ cell.text }} costs {{ cell.weekend ? 90 : 70 }}</ng-template>
    <ng-template #header><app-own-header /></ng-template>
    <ng-template #footer><em>Prices in euros</em></ng-template>
    <ng-template #icon><i style="display: block; width: 20px; height: 20px">icon</i></ng-template>
    <app-datepicker
      [dayTemplate]="day"
      [headerTemplate]="header"
      [footerTemplate]="footer"
      [iconTemplate]="icon"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Templated {}

describe("the generated picker's calendar", () => {
  it('takes templates, and a header of its own reaches the controller', async () => {
    const { picker, find, fixture } = await renderHost(Templated);
    expect(find('[data-slot=trigger] i').textContent).toBe('icon');
    const calendar = await picker.open();
    expect(await (await calendar.getCell(march(7))).getText()).toBe('7 costs 90');
    expect(find('[data-slot=popup] em').textContent).toBe('Prices in euros');

    find('app-own-header button').click();
    await fixture.whenStable();
    expect(await calendar.getPeriods()).toEqual(['April 2026']);
  });

  it("centres the app's own icon in the trigger", async () => {
    const { find } = await renderHost(Templated);
    const centreOf = (selector: string) => {
      const { x, y, width, height } = find(selector).getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    };
    expect(centreOf('[data-slot=trigger] i')).toEqual(centreOf('[data-slot=trigger]'));
  });

  it('puts months side by side, and stacks them where it is narrow', async () => {
    const { element } = await renderPicker({ months: 2, inline: true });
    const tops = () =>
      [...element.querySelectorAll('table')].map((table) => table.getBoundingClientRect().top);
    expect(tops()[1]).toBe(tops()[0]);
    element.style.width = '320px';
    expect(tops()[1]).toBeGreaterThan(tops()[0]);
  });

  it('shows week numbers, from weekStart, in six rows without outside days', async () => {
    const { element, picker } = await renderPicker({
      inline: true,
      showWeekNumbers: true,
      weekStart: '1',
      fixedWeeks: '',
      showOutsideDays: 'false',
      startAt: '2021-05-17',
    });
    const weeks = [...element.querySelectorAll('[data-slot=week]')].map((week) => week.textContent);
    expect(weeks).toEqual(['17', '18', '19', '20', '21', '22']);
    expect((await (await picker.open()).getDates()).length).toBe(31);
  });

  it('keeps a sixth row that is empty as high as the others', async () => {
    const { element, set } = await renderPicker({
      inline: true,
      fixedWeeks: true,
      showOutsideDays: false,
      showWeekNumbers: true,
    });
    const height = element.offsetHeight;
    await set({ startAt: '2026-02-01' });
    expect(element.offsetHeight).toBe(height);
    expect(new Set([...element.querySelectorAll('tr')].map((row) => row.children.length))).toEqual(
      new Set([8]),
    );
  });

  it('jumps by month and year selects, within the limits', async () => {
    const { picker, find, fixture } = await renderPicker({
      inline: true,
      showSelects: true,
      minDate: '2024-06-01',
      maxDate: '2027-01-31',
    });
    const calendar = await picker.open();
    const [month, year] = ['month', 'year'].map((unit) =>
      find<HTMLSelectElement>(`[data-slot=${unit}-select]`),
    );
    const choose = (select: HTMLSelectElement, index: number) => {
      select.selectedIndex = index;
      select.dispatchEvent(new Event('change'));
      return fixture.whenStable();
    };
    expect([...year.options].map(({ text }) => text)).toEqual(['2024', '2025', '2026', '2027']);

    await choose(year, 0);
    expect([await calendar.getPeriods(), month.selectedIndex, month.options[4].disabled]).toEqual([
      ['June 2024'],
      5,
      true,
    ]);
    await choose(month, 11);
    await calendar.next();
    expect([month.selectedOptions[0].text, year.selectedOptions[0].text]).toEqual([
      'January',
      '2025',
    ]);
  });

  it('has Today and Clear buttons', async () => {
    const { picker, changes, set, find } = await renderPicker({
      showToday: true,
      showClear: true,
      startAt: '2000-01-01',
    });
    await (await picker.open()).press('today');
    await (await picker.open()).press('clear');
    expect(changes).toEqual([march(10), null]);

    await set({ maxDate: march(9) });
    await picker.open();
    expect(find<HTMLButtonElement>('[data-slot=today]').disabled).toBeTrue();
  });

  it('commits nothing before Apply, not even Clear', async () => {
    const { picker, changes } = await renderPicker({
      requireApply: true,
      showClear: true,
      value: march(1),
    });
    await (await picker.open()).press('clear');
    await (await picker.open()).press('cancel');
    await picker.pick(march(4));
    expect(changes).toEqual([]);
    await (await picker.open()).press('apply');
    expect([changes, await picker.isOpen()]).toEqual([[march(4)], false]);
  });

  it('lets an unavailable day take the focus, and says why it cannot be picked', async () => {
    const disabledDates = { start: march(11), end: march(11), reason: 'Stocktaking.' };
    const { picker, changes } = await renderPicker({ disabledDates });
    const calendar = await picker.open();
    await calendar.pressKey(TestKey.RIGHT_ARROW);
    expect(await calendar.getFocusedDate()).toBe(march(11));
    expect(await (await calendar.getCell(march(11))).getTooltip()).toBe('Stocktaking.');
    await calendar.pressKey(TestKey.ENTER);
    expect([await calendar.getStatus(), changes]).toEqual(['Stocktaking.', []]);
  });

  it('shows that availability is loading or has failed, and tries again', async () => {
    const replies: ((days: Promise<string[]>) => void)[] = [];
    const availability = () => new Promise<string[]>((reply) => replies.push(reply));
    const { picker, find, has, fixture } = await renderPicker({ availability });
    const reply = async (days: Promise<string[]>) => {
      replies.at(-1)!(days);
      await new Promise((resolve) => setTimeout(resolve));
      await fixture.whenStable();
    };
    const calendar = await picker.open();
    expect(find('[role=grid]').ariaBusy).toBe('true');

    await reply(Promise.reject(new Error('offline')));
    expect(find('[role=alert]').textContent).toContain('could not be loaded');
    await calendar.press('retry');
    await reply(Promise.resolve([march(4)]));
    expect([has('[role=alert]'), await calendar.getDates('disabled')]).toEqual([false, [march(4)]]);
  });

  it('follows the locale while it is open', async () => {
    const { picker, set, element } = await renderPicker({ value: march(4) });
    const calendar = await picker.open();
    await set({ locale: 'he-IL' });
    expect([await calendar.getPeriods(), await picker.getText(), element.dir]).toEqual([
      ['מרץ 2026'],
      '4.3.2026',
      'rtl',
    ]);
    await calendar.pressKey(TestKey.LEFT_ARROW);
    expect(await calendar.getFocusedDate()).toBe(march(5));
  });
});
