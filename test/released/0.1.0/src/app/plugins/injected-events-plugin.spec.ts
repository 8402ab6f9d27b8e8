import { TestBed } from '@angular/core/testing';
import { createDatepickerController } from 'smk-datepicker';
import { InjectedEventsPlugin } from './injected-events-plugin';

describe('InjectedEventsPlugin', () => {
  it('keeps the last five different dates, newest first', () => {
    const plugin = TestBed.inject(InjectedEventsPlugin);
    for (const day of [1, 2, 3, 4, 5, 6, 4]) plugin.afterDateSelect(new Date(2026, 2, day));

    expect(plugin.recent().map((date) => date.getDate())).toEqual([4, 6, 5, 3, 2]);
  });

  it('hears of a pick in a picker', () => {
    const picker = TestBed.runInInjectionContext(() =>
      createDatepickerController({ plugins: [InjectedEventsPlugin] }),
    );
    picker.select('2026-03-10');

    expect(TestBed.inject(InjectedEventsPlugin).recent()).toEqual([new Date(2026, 2, 10)]);
  });
});
