import { Injector, signal } from '@angular/core';
import { of, Subject } from 'rxjs';
import type { DaySpan } from '../../engine/index.js';
import { march, pickerWith } from '../controller.fixture.js';
import { createDatepickerController } from '../create-datepicker-controller.js';

const settled = () => new Promise((resolve) => setTimeout(resolve));

function server() {
  const requests: {
    span: DaySpan;
    abort: AbortSignal;
    reply(days: string[]): void;
    fail(): void;
  }[] = [];
  const availability = (span: DaySpan, abort: AbortSignal) =>
    new Promise<string[]>((reply, fail) => requests.push({ span, abort, reply, fail }));
  return { requests, availability };
}

describe('availability', () => {
  it('is asked for only once the calendar is shown, and nothing can be picked until it is known', async () => {
    const { requests, availability } = server();
    const { picker, calendar, cell, click, changes } = pickerWith({ availability });
    expect([picker.problem(), calendar.availability()]).toEqual([null, 'ready']);

    picker.open();
    expect(calendar.availability()).toBe('loading');
    click(march(4));
    await settled();
    expect(requests.map(({ span }) => span)).toEqual([{ start: march(1), end: '2026-04-04' }]);
    expect(changes).toEqual([]);

    requests[0].reply([march(5)]);
    await settled();
    expect([calendar.availability(), cell(march(4)).disabled, cell(march(5)).disabled]).toEqual([
      'ready',
      false,
      true,
    ]);
  });

  it('drops a reply that comes after the user has paged on', async () => {
    const { requests, availability } = server();
    const { calendar, cell } = pickerWith({ availability, inline: true });
    calendar.grids();
    await settled();
    calendar.page(1);
    calendar.grids();
    await settled();
    requests[1].reply(['2026-04-02']);
    requests[0].reply(['2026-04-03']);
    await settled();

    expect(requests[0].abort.aborted).toBeTrue();
    expect([cell('2026-04-02').disabled, cell('2026-04-03').disabled]).toEqual([true, false]);
  });

  it('shows a failure, and can be asked again', async () => {
    const { requests, availability } = server();
    const { calendar, cell } = pickerWith({ availability, inline: true });
    calendar.grids();
    await settled();
    requests[0].fail();
    await settled();
    expect([calendar.availability(), cell(march(4)).tooltip]).toEqual([
      'failed',
      'Availability could not be loaded.',
    ]);

    calendar.retry();
    expect(calendar.availability()).toBe('loading');
    await settled();
    requests[1].reply([]);
    await settled();
    expect(cell(march(4)).disabled).toBeFalse();
  });

  it('follows an observable for as long as its span is shown', async () => {
    const updates = new Subject<string[]>();
    const { picker, calendar, cell } = pickerWith({ availability: () => updates });
    picker.open();
    calendar.grids();
    await settled();
    updates.next([march(4)]);
    updates.next([march(5)]);
    expect([cell(march(4)).disabled, cell(march(5)).disabled]).toEqual([false, true]);

    picker.close();
    expect(updates.observed).toBeFalse();
  });

  it('checks a typed date that lies outside the calendar', async () => {
    const { picker, enter } = pickerWith({
      availability: (span) => of({ ...span, reason: 'Sold out.' }),
    });
    enter('7/4/2026');
    picker.problem();
    await settled();
    expect(picker.problem()).toEqual(
      jasmine.objectContaining({ error: 'smkUnavailable', message: 'Sold out.' }),
    );
  });

  it('does not let a range pass over days that were never heard about', async () => {
    const { requests, availability } = server();
    const { picker, calendar, click } = pickerWith({
      mode: 'range',
      contiguous: true,
      inline: true,
      availability,
    });
    const answer = async (days: string[]) => {
      calendar.grids();
      picker.problem();
      await settled();
      requests.at(-1)!.reply(days);
      await settled();
    };
    await answer([]);
    click(march(30));
    picker.navigateTo('2026-06-02');
    await answer([]);
    click('2026-06-02');
    await answer(['2026-04-20']);
    expect(picker.problem()?.message).toBe('4/20/2026 is not available.');
  });

  it('drops the request for a value that is emptied', async () => {
    const { requests, availability } = server();
    const value = signal<string | null>(null);
    const { picker } = pickerWith({ availability, value });
    const aborted = async (next: string | null) => {
      value.set(next);
      picker.problem();
      await settled();
      return requests.map(({ abort }) => abort.aborted);
    };
    expect(await aborted(null)).toEqual([]);
    expect(await aborted(march(4))).toEqual([false]);
    expect(await aborted(null)).toEqual([true]);
  });

  it('drops its requests when the picker is destroyed', async () => {
    const { requests, availability } = server();
    const injector = Injector.create({ providers: [] });
    createDatepickerController({ availability, inline: true }, injector).calendar.grids();
    await settled();
    expect(requests[0].abort.aborted).toBeFalse();
    injector.destroy();
    expect(requests[0].abort.aborted).toBeTrue();
  });

  it('can first be used after its injector is destroyed', () => {
    const injector = Injector.create({ providers: [] });
    const picker = createDatepickerController({}, injector);
    expect(picker.problem()).toBeNull();
    injector.destroy();
    expect(picker.select(march(4))).toBeTrue();
  });

  it('starts afresh with another loader', async () => {
    const availability = signal(async () => [march(4)]);
    const { calendar, cell } = pickerWith({ availability, inline: true });
    calendar.grids();
    await settled();
    availability.set(async () => [march(5)]);
    expect(calendar.availability()).toBe('loading');
    await settled();
    expect([cell(march(4)).disabled, cell(march(5)).disabled]).toEqual([false, true]);
  });
});
