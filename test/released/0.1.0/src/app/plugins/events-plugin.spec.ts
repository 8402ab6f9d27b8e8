import { createDatepickerController } from 'smk-datepicker';
import { eventsPlugin } from './events-plugin';

describe('eventsPlugin', () => {
  it('reports a visit with no pick', () => {
    const visits: (readonly Date[])[] = [];
    const plugin = eventsPlugin({ report: (picks) => visits.push(picks) });
    plugin.onCalendarOpen?.();
    plugin.onCalendarClose?.();

    expect(visits).toEqual([[]]);
  });

  it('reports what was picked in a picker', () => {
    const visits: (readonly Date[])[] = [];
    const picker = createDatepickerController({
      plugins: [eventsPlugin({ report: (picks) => visits.push(picks) })],
    });
    picker.open();
    picker.select('2026-03-10');

    expect(visits).toEqual([[new Date(2026, 2, 10)]]);
  });
});
