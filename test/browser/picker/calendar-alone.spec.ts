import { Component, ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { SMK_DATEPICKER } from 'smk-datepicker';
import { DatepickerCalendar } from '../../../templates/picker/datepicker-calendar';
import { march, renderHost, renderPicker } from './picker.fixture';

@Component({
  imports: [DatepickerCalendar, SMK_DATEPICKER],
  template: `
    <div smkDatepicker inline value="2026-03-12" style="--datepicker-accent: rgb(1, 2, 3)">
      <app-datepicker-calendar smkCalendar />
    </div>
  `,
})
class Alone {}

const day = (number: number) => `[data-date="${march(number)}"]`;

describe('The calendar outside its picker', () => {
  it('has its sizes and colours, and follows the public properties', async () => {
    const { find } = await renderHost(Alone);
    const { backgroundColor, height } = getComputedStyle(find(day(12)));
    expect([backgroundColor, height]).toEqual(['rgb(1, 2, 3)', '36px']);
  });
});

describe('The calendar inside its picker', () => {
  it('takes the tokens that the picker has', async () => {
    const { find, element } = await renderPicker({ inline: true, value: march(12) });
    element.style.setProperty('--_accent', 'rgb(4, 5, 6)');
    expect(getComputedStyle(find(day(12))).backgroundColor).toBe('rgb(4, 5, 6)');
  });

  it("takes the comparison's colours from custom properties", async () => {
    const { find, element } = await renderPicker({
      inline: true,
      mode: 'range',
      value: { start: march(12), end: march(16) },
      comparison: { start: march(5), end: march(14) },
    });
    element.style.setProperty('--datepicker-comparison', 'rgb(1, 1, 1)');
    element.style.setProperty('--datepicker-comparison-background', 'rgb(2, 2, 2)');
    element.style.setProperty('--datepicker-comparison-overlap', 'rgb(3, 3, 3)');

    expect(getComputedStyle(find(day(6))).borderBottomColor).toBe('rgb(1, 1, 1)');
    expect(getComputedStyle(find(day(6))).backgroundImage).toContain('rgb(2, 2, 2)');
    expect(getComputedStyle(find(day(13))).backgroundImage).toContain('rgb(3, 3, 3)');
  });
});

describe('dateClass', () => {
  for (const classes of ['a b', ['a', 'b'], new Set(['a', 'b']), { a: 1, b: true, c: false }]) {
    it(`gives a day the classes of a ${classes.constructor.name}`, async () => {
      const dateClass = (date: string) => (date === march(12) ? classes : undefined);
      const { find } = await renderPicker({ inline: true, dateClass });
      expect([find(day(12)).className, find(day(13)).className]).toEqual(['a b', '']);
    });
  }

  it('follows a new function', async () => {
    const { find, set } = await renderPicker({ inline: true, dateClass: () => 'old' });
    await set({ dateClass: () => 'new' });
    expect(find(day(12)).className).toBe('new');
  });
});

describe('periodFormat', () => {
  for (const [periodFormat, label] of [
    ['MMM yy', 'Mar 26'],
    [{ year: 'numeric', month: '2-digit' }, '03/2026'],
  ] as const) {
    it(`heads the calendar with ${label}`, async () => {
      const { find } = await renderPicker({ inline: true, periodFormat });
      expect(find('[data-slot=period]').textContent).toBe(label);
    });
  }

  it('reports a bad pattern, and goes on with the default', async () => {
    const handleError = jasmine.createSpy<(error: Error) => void>();
    TestBed.overrideProvider(ErrorHandler, { useValue: { handleError } });
    const { find } = await renderPicker({ inline: true, periodFormat: 'MMM YYYY' });

    expect(find('[data-slot=period]').textContent).toBe('March 2026');
    expect(handleError.calls.mostRecent().args[0].message).toContain('periodFormat "MMM YYYY"');
  });
});
