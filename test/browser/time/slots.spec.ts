import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { Subject } from 'rxjs';
import { checkValue } from 'smk-datepicker/engine';
import { type DatepickerOptions, provideDatepicker } from 'smk-datepicker';
import { DatepickerHarness, SlotsHarness } from 'smk-datepicker/testing';
import { type SlotOptions, timeSlots } from 'smk-datepicker/time';
import { DatepickerSlots } from '../../../templates/picker-slots/datepicker-slots';
import { Datepicker } from '../../../templates/picker/datepicker';
import { NEW_YORK } from './time.fixture';
import { settle, timesServer } from './times-server.fixture';

@Component({
  imports: [Datepicker, DatepickerSlots, ReactiveFormsModule],
  template: `<app-datepicker label="Visit" [formControl]="visit"
    ><app-datepicker-slots
  /></app-datepicker>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Booking {
  readonly visit = new FormControl<string | null>(null);
}

async function render(
  slots: SlotOptions = {},
  options: DatepickerOptions = {},
  first: string | null = null,
) {
  const time = timeSlots({ minTime: '09:00', maxTime: '12:00', duration: 60, ...slots });
  TestBed.configureTestingModule({
    providers: [provideDatepicker({ ...NEW_YORK, time, ...options })],
  });
  const fixture = TestBed.createComponent(Booking);
  const { visit } = fixture.componentInstance;
  visit.setValue(first);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const element: HTMLElement = fixture.nativeElement;
  return {
    fixture,
    visit,
    element,
    picker: await loader.getHarness(DatepickerHarness),
    slots: await loader.getHarness(SlotsHarness),
    buttons: () => [...element.querySelectorAll<HTMLElement>('[data-slot=slot]')],
  };
}

const BOOKED = '2026-03-11T10:00:00-04:00';

describe('A slot grid', () => {
  it('asks for a day first', async () => {
    const { picker, slots } = await render();
    await picker.open();
    expect(await slots.getNote()).toBe('Choose a day to see its times.');
  });

  it('gives no value for a day alone', async () => {
    const { picker, slots, visit } = await render();
    await picker.pick('2026-03-12');
    expect(await slots.getSlots()).toEqual(['9:00 AM', '10:00 AM', '11:00 AM']);
    expect(visit.value).toBeNull();
  });

  it('gives the start of the picked slot, and closes', async () => {
    const { picker, slots, visit } = await render();
    await picker.pick('2026-03-12');
    await slots.pick('10:00 AM');
    expect(visit.value).toBe('2026-03-12T10:00:00-04:00');
    expect(await picker.isOpen()).toBeFalse();
  });

  it('keeps the value when it closes on another day with no slot', async () => {
    const { picker, slots, visit } = await render({}, {}, BOOKED);
    await picker.pick('2026-03-12');
    expect(await slots.getSlots('selected')).toEqual([]);
    await picker.close();
    await picker.open();
    expect(await slots.getSlots('selected')).toEqual(['10:00 AM']);
    expect(visit.value).toBe(BOOKED);
  });

  it('shows the value again when the user comes back to its day', async () => {
    const { picker, slots } = await render({}, {}, BOOKED);
    await picker.pick('2026-03-12', '2026-03-11');
    expect(await slots.getSlots('selected')).toEqual(['10:00 AM']);
  });

  it('empties the value for another day when it is inline', async () => {
    const { picker, slots, visit } = await render({}, { inline: true }, BOOKED);
    await picker.pick('2026-03-12');
    expect(visit.value).toBeNull();
    expect((await slots.getSlots()).length).toBe(3);
  });

  it('refuses Apply until there is a slot', async () => {
    const { picker, slots, visit, element } = await render({}, { requireApply: true });
    const apply = () => element.querySelector<HTMLElement>('[data-slot=apply]')!.click();
    await picker.pick('2026-03-12');
    apply();
    await slots.getSlots();
    expect(element.querySelector('[data-slot=status]')!.textContent).toBe('Choose a time.');
    await slots.pick('9:00 AM');
    expect(visit.value).toBeNull();
    apply();
    expect(visit.value).toBe('2026-03-12T09:00:00-04:00');
  });

  it('tells why a slot is taken', async () => {
    const { picker, slots, visit, element } = await render({
      unavailableTimes: (time) => time === '10:00' && 'Booked',
    });
    await picker.pick('2026-03-12');
    await slots.pick('10:00 AM');
    expect(await slots.getSlots('disabled')).toEqual(['10:00 AM']);
    expect(element.querySelector('[data-slot=status]')!.textContent).toBe('Booked');
    expect(visit.value).toBeNull();
  });

  it('lets a plugin refuse the day', async () => {
    const { picker, slots } = await render({}, { hooks: { beforeDateSelect: () => false } });
    await picker.pick('2026-03-12');
    expect(await slots.getSlots()).toEqual([]);
  });

  it('follows options that are signals', async () => {
    const duration = signal(60);
    const { picker, slots } = await render({ duration });
    await picker.pick('2026-03-12');
    duration.set(90);
    expect(await slots.getSlots()).toEqual(['9:00 AM', '10:30 AM']);
  });

  it('tells the two repeated times apart', async () => {
    const { picker, slots, visit } = await render(
      { minTime: '01:00', maxTime: '03:00' },
      { today: '2026-11-01' },
    );
    await picker.pick('2026-11-01');
    expect(await slots.getSlots()).toEqual(['1:00 AM EDT', '1:00 AM EST', '2:00 AM']);
    await slots.pick('1:00 AM EST');
    expect(visit.value).toBe('2026-11-01T01:00:00-05:00');
    expect(await picker.getText()).toBe('11/1/2026 1:00 AM EST');
  });

  it('shows a venue’s hours in the picker’s zone, and names that', async () => {
    const { picker, slots, element } = await render({ venueTimeZone: 'Europe/Paris' });
    await picker.pick('2026-03-12');
    expect(await slots.getSlots()).toEqual(['4:00 AM', '5:00 AM', '6:00 AM']);
    expect(element.textContent).toContain('Time zone: Eastern Time');
  });

  for (const [text, error] of [
    ['3/12/2026 9:00 am', null],
    ['3/12/2026 9:15 am', 'Choose one of the listed times.'],
    ['3/12/2026', 'Choose a time.'],
  ]) {
    it(`judges the typed text ${text}`, async () => {
      const { picker } = await render();
      await picker.enterText(text!);
      expect(await picker.getError()).toBe(error);
    });
  }

  it('gives its rules to checkValue()', () => {
    const time = timeSlots({
      minTime: signal('09:00'),
      unavailableTimes: (time) => time === '10:00',
    });
    const codes = ['09:30', '09:45', '10:00'].map(
      (at) => checkValue(`2026-03-12T${at}`, { time })?.code,
    );
    expect(codes).toEqual([undefined, 'timeNotListed', 'timeUnavailable']);
  });
});

describe('A slot grid by keyboard', () => {
  async function focusAfter(keys: string[], options = {}) {
    const { picker, buttons } = await render(
      { maxTime: '14:00', unavailableTimes: ['09:00'] },
      options,
    );
    await picker.pick('2026-03-12');
    buttons()[0].parentElement!.style.gridTemplateColumns = '1fr 1fr';
    buttons()
      .find(({ tabIndex }) => !tabIndex)!
      .focus();
    for (const key of keys) {
      document.activeElement!.dispatchEvent(
        new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
      );
    }
    return buttons().indexOf(document.activeElement as HTMLElement);
  }

  for (const [keys, index] of [
    [[], 1],
    [['ArrowLeft'], 0],
    [['ArrowDown'], 3],
    [['ArrowUp'], 1],
    [['ArrowDown', 'ArrowDown'], 4],
    [['End', 'ArrowUp'], 2],
    [['Home'], 0],
  ] as const) {
    it(`goes from the first free slot to place ${index} by [${keys}]`, async () => {
      expect(await focusAfter([...keys])).toBe(index);
    });
  }

  it('is mirrored from right to left', async () => {
    expect(await focusAfter(['ArrowLeft'], { locale: 'he' })).toBe(2);
  });

  it('names each slot by its start and its end', async () => {
    const { picker, buttons } = await render();
    await picker.pick('2026-03-12');
    expect(buttons()[0].getAttribute('aria-label')).toBe('9:00 AM to 10:00 AM');
    expect(buttons()[0].parentElement!.getAttribute('aria-label')).toBe(
      'Times on Thursday, March 12, 2026',
    );
  });
});

describe('A slot grid that loads times', () => {
  async function renderOn(day: string, more = {}) {
    const server = timesServer();
    const rendered = await render({ timeAvailability: server.load, ...more });
    await rendered.picker.pick(day);
    await settle();
    return { ...rendered, ...server };
  }

  it('offers no slot until the reply has come', async () => {
    const { slots, requests } = await renderOn('2026-03-12');
    expect(await slots.getNote()).toBe('Loading availability…');
    expect(await slots.getSlots()).toEqual([]);
    requests[0].reply({ except: ['11:00'] });
    await settle();
    expect(await slots.getSlots('free')).toEqual(['11:00 AM']);
  });

  it('cancels the request for a day that the user has left, and ignores its reply', async () => {
    const { picker, slots, requests } = await renderOn('2026-03-12');
    await picker.pick('2026-03-13');
    await settle();
    requests[1].reply([]);
    requests[0].reply(() => true);
    await settle();
    expect(requests[0].abort.aborted).toBeTrue();
    expect((await slots.getSlots('free')).length).toBe(3);
  });

  it('shows a failure, and tries again', async () => {
    const { slots, requests } = await renderOn('2026-03-12');
    requests[0].fail();
    await settle();
    expect(await slots.getNote()).toBe('Availability could not be loaded.');
    await slots.retry();
    await settle();
    requests[1].reply([]);
    await settle();
    expect(await slots.getNote()).toBeNull();
  });

  it('counts a reply that it cannot read as a failure', async () => {
    const handleError = jasmine.createSpy();
    TestBed.configureTestingModule({
      providers: [{ provide: ErrorHandler, useValue: { handleError } }],
    });
    const { slots, requests } = await renderOn('2026-03-12');
    requests[0].reply([{ from: '10:00', to: '11:00' }]);
    await settle();
    expect(await slots.getNote()).toBe('Availability could not be loaded.');
    expect(handleError.calls.argsFor(0)[0].message).toContain('{ start, end }');
  });

  it('disables a day that turns out to be full, until it opens again', async () => {
    const { picker, slots, requests } = await renderOn('2026-03-12');
    requests[0].reply({ except: [] });
    await settle();
    expect(await slots.getNote()).toBe('No time is free.');
    expect(await (await picker.open()).getDates('disabled')).toEqual(['2026-03-12']);
    await picker.close();
    expect(await (await picker.open()).getDates('disabled')).toEqual([]);
  });

  it('does not ask again for the day of a picked slot', async () => {
    const { slots, requests } = await renderOn('2026-03-12');
    requests[0].reply([]);
    await settle();
    await slots.pick('9:00 AM');
    await settle();
    expect(requests.length).toBe(1);
  });

  it('asks for both of a venue’s days', async () => {
    const { days } = await renderOn('2026-03-12', {
      venueTimeZone: 'Asia/Tokyo',
      maxTime: '17:00',
    });
    expect(days()).toEqual(['2026-03-12', '2026-03-13']);
  });

  it('makes the form invalid when a live source takes the chosen slot', async () => {
    const taken = new Subject<string[]>();
    const { visit, fixture } = await render({ timeAvailability: () => taken }, {}, BOOKED);
    await settle();
    taken.next(['10:00']);
    fixture.detectChanges();
    await fixture.whenStable();
    expect(visit.hasError('smkUnavailable')).toBeTrue();
    fixture.destroy();
    expect(taken.observed).toBeFalse();
  });
});
