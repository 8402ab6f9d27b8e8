import { TestKey } from '@angular/cdk/testing';
import { ErrorHandler } from '@angular/core';
import { isoTimeAdapter } from 'smk-datepicker/adapters/iso';
import { timeSupport } from 'smk-datepicker/time';
import { renderField, renderTimed } from './time.fixture';
import { settle, timesServer } from './times-server.fixture';

const morning = { minTime: '09:00', maxTime: '11:00', interval: 60 };

describe('A time field with unavailable times', () => {
  const unavailableTimes = [{ start: '10:00', end: '11:00', reason: 'Booked' }];

  it('leaves them out of the list', async () => {
    const { field } = await renderField({ ...morning, unavailableTimes });
    expect(await field.getOptions()).toEqual(['9:00 AM', '11:00 AM']);
  });

  it('refuses one that is typed, with the reason', async () => {
    const { field, changes } = await renderField({ ...morning, unavailableTimes });
    await field.enterText('10:20 am');
    expect(await field.getError()).toBe('Booked');
    expect(changes).toEqual([]);
  });

  it('refuses a time that is not listed, by choice', async () => {
    const { field } = await renderField({ ...morning, listedOnly: true });
    await field.enterText('9:20 am');
    expect(await field.getError()).toBe('Choose one of the listed times.');
  });

  it('keeps a value that becomes unavailable, and says so', async () => {
    const { field, set, changes } = await renderField({ value: '2026-03-10T10:00' });
    await set({ unavailableTimes });
    expect(await field.getError()).toBe('Booked');
    expect(changes).toEqual([]);
  });

  it('says in the list that no time is free', async () => {
    const { field } = await renderField({ unavailableTimes: () => true });
    expect(await field.getOptions()).toEqual(['No time is free.']);
  });
});

describe('A time field that loads times', () => {
  async function render(inputs = {}) {
    const server = timesServer();
    const rendered = await renderField({ ...morning, timeAvailability: server.load, ...inputs });
    await settle();
    return { ...rendered, ...server };
  }

  it('asks for nothing while it is empty and closed', async () => {
    expect((await render()).days()).toEqual([]);
  });

  it('shows that it is loading, and then the free times', async () => {
    const { field, requests } = await render();
    expect(await field.getOptions('active')).toEqual(['Loading availability…']);
    requests[0].reply(['09:00']);
    await settle();
    expect(await field.getOptions()).toEqual(['10:00 AM', '11:00 AM']);
  });

  it('tries again from the list after a failure', async () => {
    const { field, requests, days } = await render();
    await field.open();
    requests[0].fail();
    await settle();
    expect(await field.getOptions()).toEqual(['Availability could not be loaded. Try again']);
    await field.pressKey(TestKey.ENTER);
    await settle();
    expect(days()).toEqual(['2026-03-10', '2026-03-10']);
    expect(await field.isOpen()).toBeTrue();
  });

  it('cancels the request when the list closes', async () => {
    const { field, requests } = await render();
    await field.open();
    await field.close();
    expect(requests[0].abort.aborted).toBeTrue();
  });

  it('cancels the request when it is destroyed', async () => {
    const { fixture, requests } = await render({ value: '2026-03-12T09:00' });
    fixture.destroy();
    expect(requests[0].abort.aborted).toBeTrue();
  });

  it('checks its value when the reply comes', async () => {
    const { field, requests, days } = await render({ value: '2026-03-12T09:00' });
    requests[0].reply(['09:00']);
    await settle();
    expect(days()).toEqual(['2026-03-12']);
    expect(await field.getError()).toBe('9:00 AM is not available.');
  });
});

describe('A picker with unavailable times', () => {
  it('disables a day with no free time', async () => {
    const unavailableTimes = { start: '2026-03-12T08:00', end: '2026-03-12T12:00' };
    const { picker } = await renderTimed({ time: timeSupport({ ...morning, unavailableTimes }) });
    expect(await (await picker.open()).getDates('disabled')).toEqual(['2026-03-12']);
  });

  it('moves a time that it carries to another day to the nearest free one', async () => {
    const time = timeSupport({ ...morning, unavailableTimes: ['2026-03-12T11:00'] });
    const { picker, value } = await renderTimed({ time }, '2026-03-11T11:00');
    await picker.pick('2026-03-12');
    expect(value()).toBe('2026-03-12T10:00');
  });

  it('refuses a typed one, and does not move it', async () => {
    const { picker } = await renderTimed({ time: timeSupport({ unavailableTimes: ['10:00'] }) });
    await picker.enterText('3/12/2026 10:00 am');
    expect(await picker.getError()).toBe('10:00 AM is not available.');
  });

  it('shares loaded times with its time field', async () => {
    const { load, requests } = timesServer();
    const { time } = await renderTimed(
      { time: timeSupport({ ...morning, timeAvailability: load }) },
      '2026-03-12T09:00',
    );
    const field = await time();
    await field.open();
    await settle();
    requests.at(-1)!.reply(['10:00']);
    await settle();
    expect(requests.length).toBe(1);
    expect(await field.getOptions()).toEqual(['9:00 AM', '11:00 AM']);
  });
});

describe('A time field whose value has no day', () => {
  const timeOnly = { valueAdapter: isoTimeAdapter, today: '2026-03-08' };

  it('takes a time that the clocks skip today', async () => {
    const { field, changes } = await renderField(timeOnly);
    await field.enterText('2:30 am');
    expect(changes).toEqual(['02:30']);
  });

  it('shows the same time in any zone', async () => {
    const { field, set } = await renderField({ ...timeOnly, value: '14:30' });
    await set({ timeZone: 'Asia/Tokyo' });
    expect(await field.getText()).toBe('2:30 PM');
  });

  it('gives midnight from the list', async () => {
    const { field, changes } = await renderField({ ...timeOnly, value: '14:30' });
    await field.pick('12:00 AM');
    expect(changes).toEqual(['00:00']);
  });

  it('reports a loader, which needs a day', async () => {
    const handleError = jasmine.createSpy();
    await renderField(
      { ...timeOnly, timeAvailability: timesServer().load },
      { provide: ErrorHandler, useValue: { handleError } },
    );
    expect(handleError.calls.argsFor(0)[0].message).toContain('timeAvailability');
  });
});
