import { TestKey } from '@angular/cdk/testing';
import { signal } from '@angular/core';
import { createDatepickerController } from 'smk-datepicker';
import { PresetHarness, TimepickerHarness } from 'smk-datepicker/testing';
import { timeSupport } from 'smk-datepicker/time';
import { NEW_YORK, renderTimed } from './time.fixture';

describe('a picker with a time', () => {
  it('changes the day and the time apart, and stays open', async () => {
    const { picker, time, value, element } = await renderTimed();
    await picker.pick('2026-03-04');
    await (await time()).pick('2:30 PM');
    await picker.pick('2026-03-12');

    expect(value()).toBe('2026-03-12T14:30:00-04:00');
    expect([await picker.getText(), await picker.isOpen()]).toEqual(['3/12/2026 2:30 PM', true]);
    expect(element.querySelector<HTMLInputElement>('input[name=when]')!.value).toBe(
      value() as string,
    );
  });

  it('reads both parts from its field, and keeps the time if only a day is typed', async () => {
    const { picker, value } = await renderTimed();
    await picker.enterText('mar 20 930p');
    expect(value()).toBe('2026-03-20T21:30:00-04:00');
    await picker.enterText('3/21/2026');
    expect(value()).toBe('2026-03-21T21:30:00-04:00');
    await picker.enterText('3/8/2026 2:30 AM');
    expect([value(), await picker.getError()]).toEqual([null, jasmine.stringMatching('not exist')]);
  });

  it('holds a limit to the instant by every path', async () => {
    const { picker, time, value } = await renderTimed(
      { minDate: '2026-01-01T11:00' },
      '2026-01-02T10:00',
    );
    await picker.pick('2026-01-01');
    expect(value()).toBe('2026-01-01T11:00');

    const field = await time();
    expect((await field.getOptions())[0]).toBe('11:00 AM');
    await field.enterText('10am');
    expect(await field.getError()).toBe('Choose 11:00 AM or later.');
    expect([value(), await picker.getError()]).toEqual(['2026-01-01T11:00', null]);

    await picker.close();
    await picker.enterText('1/1/2026 12:00 AM');
    expect([value(), await picker.getError()]).toEqual([null, 'Choose 11:00 AM or later.']);
    value.set('2026-01-01T10:59');
    expect([await picker.getText(), await picker.is('invalid')]).toEqual([
      '1/1/2026 10:59 AM',
      true,
    ]);
  });

  it('refuses a command whose time is beyond a limit, and moves one that names only a day', () => {
    const options = { ...NEW_YORK, time: timeSupport(), minDate: '2026-01-01T11:00' };
    const picker = createDatepickerController(options);
    expect([picker.select('2026-01-01T10:00'), picker.value()]).toEqual([false, null]);
    expect([picker.select('2026-01-01'), picker.field.text()]).toEqual([true, '1/1/2026 11:00 AM']);
  });

  it('says why a day cannot take the present time', async () => {
    const { picker, value } = await renderTimed({}, '2026-03-07T02:30');
    await picker.pick('2026-03-08');
    expect(await (await picker.open()).getStatus()).toContain('2:30 AM does not exist');
    expect(value()).toBe('2026-03-07T02:30');
  });

  it('holds the time back until Apply, and drops it on Cancel', async () => {
    const { picker, time, value } = await renderTimed({ requireApply: true }, '2026-03-04T09:00');
    await (await time()).enterText('10:15');
    await (await picker.open()).press('cancel');
    expect([value(), await (await time()).getText()]).toEqual(['2026-03-04T09:00', '9:00 AM']);

    await picker.pick('2026-03-05');
    await (await time()).type('soon');
    await (await picker.open()).press('apply');
    expect([value(), await picker.isOpen()]).toEqual(['2026-03-04T09:00', true]);
    await (await time()).type('1015');
    await (await picker.open()).press('apply');
    expect([value(), await picker.isOpen()]).toEqual(['2026-03-05T10:15', false]);
  });

  it('follows its zone and its time options as they change, and keeps the instant', async () => {
    const timeZone = signal('America/New_York');
    const hourCycle = signal<'h12' | 'h23'>('h12');
    const { picker, time, value } = await renderTimed(
      { timeZone, time: timeSupport({ hourCycle, interval: '12h' }) },
      '2026-03-04T23:30:00Z',
    );
    const field = await time();
    timeZone.set('Asia/Tokyo');
    hourCycle.set('h23');
    expect(await picker.getText()).toBe('3/5/2026 08:30');
    expect(await (await picker.open()).getDates('selected')).toEqual(['2026-03-05']);
    expect([await field.getText(), value()]).toEqual(['08:30', '2026-03-04T23:30:00Z']);
    await field.pick('12:00');
    expect(value()).toBe('2026-03-05T03:00:00Z');
  });

  it('closes only the list on Escape, and stays open for a press in the list', async () => {
    const { picker, time, element } = await renderTimed();
    const field = await time();
    await field.open();
    await field.pressKey(TestKey.ESCAPE);
    expect([await field.isOpen(), await picker.isOpen()]).toEqual([false, true]);

    await field.open();
    element
      .querySelector('[role=option]')!
      .dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, composed: true }));
    expect([await field.isOpen(), await picker.isOpen()]).toEqual([true, true]);
    await field.close();
    await field.pressKey(TestKey.ESCAPE);
    expect(await picker.isOpen()).toBeFalse();
  });

  it("leaves the picker's slots unique", async () => {
    const { time, element } = await renderTimed();
    await (await time()).open();
    for (const name of ['input', 'trigger', 'popup', 'error', 'label', 'field']) {
      expect(element.querySelectorAll(`[data-slot=${name}]`).length)
        .withContext(name)
        .toBe(1);
    }
  });

  it('edits only days in a mode that has no times', async () => {
    const { picker, loader, value } = await renderTimed({ mode: 'multiple' });
    await picker.pick('2026-03-04');
    expect([value(), await loader.hasHarness(TimepickerHarness)]).toEqual([['2026-03-04'], false]);
  });
});

describe('a range with times', () => {
  const shift = { start: '2026-03-04T09:00', end: '2026-03-04T17:00' };

  it('keeps the time of each end when other days are picked', async () => {
    const { picker, value } = await renderTimed({ mode: 'range' }, shift);
    await picker.pick('2026-03-14', '2026-03-12');
    expect(value()).toEqual({ start: '2026-03-12T09:00', end: '2026-03-14T17:00' });
    expect(await picker.getText()).toBe('3/12/2026 9:00 AM – 3/14/2026 5:00 PM');
  });

  it('takes a start after the end as soon as the end has moved', async () => {
    const { time, value } = await renderTimed({ mode: 'range' }, shift);
    const start = await time('Start time');
    await start.pick('6:00 PM');
    expect([await start.getError(), value()]).toEqual(['The end is before the start.', shift]);

    await (await time('End time')).enterText('8pm');
    expect(value()).toEqual({ start: '2026-03-04T18:00', end: '2026-03-04T20:00' });
    expect(await start.getError()).toBeNull();
  });

  it('makes one picked day the range when a time is set', async () => {
    const { picker, time, value } = await renderTimed({ mode: 'range' }, shift);
    await picker.pick('2026-03-20');
    await (await time('End time')).pick('1:00 PM');
    expect(value()).toEqual({ start: '2026-03-20T09:00', end: '2026-03-20T13:00' });
  });

  it("keeps a preset's own times", async () => {
    const { picker, loader, value } = await renderTimed({ mode: 'range' }, shift);
    await picker.open();
    await (await loader.getHarness(PresetHarness.with({ label: 'Night shift' }))).click();
    expect(value()).toEqual({ start: '2026-03-10T22:00', end: '2026-03-11T06:00' });
  });

  it('gives a preset whole days, as far as the limits allow', async () => {
    const maxDate = signal<string | null>(null);
    const { picker, loader, value } = await renderTimed({
      mode: 'range',
      today: '2026-01-28',
      maxDate,
    });
    await picker.open();
    const week = await loader.getHarness(PresetHarness.with({ label: 'Last 7 days' }));
    await week.click();
    const start = '2026-01-22T00:00:00-05:00';
    expect(value()).toEqual({ start, end: '2026-01-28T23:59:59.999-05:00' });
    expect(await week.isActive()).toBeTrue();

    maxDate.set('2026-01-28T10:45');
    await week.click();
    expect(value()).toEqual({ start, end: '2026-01-28T10:45:00.000-05:00' });
  });
});
