import { TestKey } from '@angular/cdk/testing';
import { ChangeDetectionStrategy, Component, ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { de } from 'smk-datepicker/locales/de';
import { TimepickerHarness } from 'smk-datepicker/testing';
import {
  provideTimepicker,
  SmkTimeInput,
  SmkTimeLabel,
  SmkTimeList,
  SmkTimeOption,
  SmkTimepicker,
} from 'smk-datepicker/time';
import { create } from '../forms/page.fixture';
import { renderField } from './time.fixture';

const MEETING = '2026-07-04T14:30:00-04:00';

@Component({
  imports: [SmkTimepicker, SmkTimeLabel, SmkTimeInput, SmkTimeList, SmkTimeOption],
  template: `
    <div #time="smkTimepicker" smkTimepicker interval="12h">
      <label smkTimeLabel for="replaced">At</label>
      <input smkTimeInput id="own" aria-label="Departure" />
      <ul smkTimeList>
        @for (choice of time.choices(); track choice.index) {
          <li [smkTimeOption]="choice">{{ choice.label }}</li>
        }
      </ul>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Bare {}

describe('typing in a time field', () => {
  it('changes only the time, and keeps the value while the text is half typed', async () => {
    const { field, changes, slot, fixture } = await renderField({ value: MEETING });
    const input = slot('input') as HTMLInputElement;
    for (const text of ['9', '9:', '9:3', '9:30', '9:30p']) {
      input.value = text;
      input.dispatchEvent(new InputEvent('input'));
      await fixture.whenStable();
      expect([input.value, await field.getError()]).toEqual([text, null]);
    }
    expect(changes).toEqual(['2026-07-04T21:30:00-04:00']);
    await field.blur();
    expect(await field.getText()).toBe('9:30 PM');
  });

  it('uses today, in its zone, on an empty value', async () => {
    const { field, changes } = await renderField({ timeZone: 'Asia/Kathmandu' });
    await field.enterText('9');
    expect(changes).toEqual(['2026-03-10T09:00:00+05:45']);
  });

  it('keeps bad text, and remembers the day for the next good one', async () => {
    const { field, changes, set } = await renderField({ value: MEETING });
    await field.enterText('soon');
    expect([await field.getText(), changes]).toEqual(['soon', [null]]);
    expect(await field.getError()).toBe('Enter a time such as 2:30 PM.');

    await set({ locale: 'de', messages: de });
    expect(await field.getError()).toBe('Geben Sie eine Uhrzeit wie 14:30 ein.');
    await field.enterText('21h30');
    expect(changes.at(-1)).toBe('2026-07-04T21:30:00-04:00');
  });

  it('refuses a skipped time, which the list does not offer', async () => {
    const { field, changes } = await renderField({ today: '2026-03-08', maxTime: '3:00' });
    expect((await field.getOptions()).slice(-2)).toEqual(['1:30 AM', '3:00 AM']);
    await field.enterText('2:30');
    expect(await field.getError()).toContain('2:30 AM does not exist on 3/8/2026');
    expect(changes).toEqual([]);
  });

  it('keeps a bound repeated time, and follows the rule for a new one', async () => {
    const { field, changes, set } = await renderField({ value: '2026-11-01T01:30-05:00' });
    await field.pick('1:30 AM');
    expect(changes).toEqual([]);
    await field.pick('1:00 AM');
    await set({ repeatedTime: 'later' });
    await field.pick('1:30 AM');
    expect(changes).toEqual(['2026-11-01T01:00-04:00', '2026-11-01T01:30-05:00']);
  });

  it('reads the label of an entry, and keeps seconds only if they are shown', async () => {
    const options = [{ value: '12:30', label: 'Lunch' }];
    const { field, changes, set } = await renderField({ options });
    await field.enterText('lunch');
    await field.enterText('13:00:15');
    await set({ seconds: true });
    await field.enterText('14:00:15');
    expect(changes.filter(Boolean).map((value) => String(value).slice(11, 19))).toEqual([
      '12:30:00',
      '13:00:00',
      '14:00:15',
    ]);
  });

  it('waits for an input method', async () => {
    const { slot, changes } = await renderField({ locale: 'ja' });
    (slot('input') as HTMLInputElement).value = '２１：３０';
    slot('input').dispatchEvent(new InputEvent('input', { isComposing: true }));
    expect(changes).toEqual([]);
    slot('input').dispatchEvent(new CompositionEvent('compositionend'));
    expect(changes).toEqual(['2026-03-10T21:30:00-04:00']);
  });
});

describe("a time field's value", () => {
  it('keeps its instant when the zone changes', async () => {
    const { field, changes, set } = await renderField({ value: MEETING });
    await set({ timeZone: 'Asia/Kolkata' });
    expect([await field.getText(), changes]).toEqual(['12:00 AM', []]);
  });

  it('is reported, not altered, when it is outside the window', async () => {
    const { field, changes, set } = await renderField({ value: MEETING });
    await set({ minTime: '15:00' });
    expect([await field.getError(), changes]).toEqual(['Choose 3:00 PM or later.', []]);
  });
});

describe('the list of a time field', () => {
  it("takes the app's interval, unless the field has its own list", async () => {
    const interval = signal('6h');
    const { field, set } = await renderField({}, provideTimepicker({ interval, hourCycle: 'h23' }));
    expect(await field.getOptions()).toEqual(['00:00', '06:00', '12:00', '18:00']);
    interval.set('12h');
    expect(await field.getOptions()).toEqual(['00:00', '12:00']);
    await set({ options: [{ value: '9', label: '<b>Early</b>' }] });
    expect(await field.getOptions()).toEqual(['<b>Early</b>']);
  });

  it('reports a bad setting once, and still works', async () => {
    const handleError = jasmine.createSpy();
    const provider = { provide: ErrorHandler, useValue: { handleError } };
    const { field } = await renderField({ interval: 0 }, provider);
    expect((await field.getOptions()).length).toBe(48);
    expect(handleError.calls.allArgs().map(String)).toEqual([jasmine.stringContaining('interval')]);
  });

  it('opens under the field, with the value in view', async () => {
    const { field, slot } = await renderField({ value: MEETING });
    expect(await field.getOptions('selected')).toEqual(['2:30 PM']);
    const active = document.getElementById(slot('input').getAttribute('aria-activedescendant')!)!;
    const [box, list, option] = [slot('field'), slot('popup'), active].map((element) =>
      element.getBoundingClientRect(),
    );
    expect(active.textContent).toBe('2:30 PM');
    expect(option.top > list.top && option.bottom < list.bottom).toBeTrue();
    expect([list.left, list.width]).toEqual([box.left, box.width]);
    expect(await field.isFocused()).toBeTrue();
  });

  it('is walked by keys from between two entries, and stops at its ends', async () => {
    const { field, changes } = await renderField({ value: '2026-07-04T14:40', maxTime: '16:00' });
    const press = async (key: TestKey) => {
      await field.pressKey(key);
      return (await field.getOptions('active'))[0];
    };
    expect(await press(TestKey.UP_ARROW)).toBe('2:30 PM');
    expect(await press(TestKey.PAGE_UP)).toBe('9:30 AM');
    await field.close();
    expect(await press(TestKey.DOWN_ARROW)).toBe('3:00 PM');
    expect(await press(TestKey.PAGE_DOWN)).toBe('4:00 PM');
    expect(changes).toEqual([]);
    await field.pressKey(TestKey.ENTER);
    expect([changes, await field.isOpen()]).toEqual([['2026-07-04T16:00'], false]);
  });

  it('lets Enter take the typed time while it is open', async () => {
    const { field } = await renderField({ value: MEETING });
    await field.open();
    await field.type('941');
    await field.pressKey(TestKey.ENTER);
    expect([await field.getText(), await field.isOpen()]).toEqual(['9:41 AM', false]);
  });

  it('closes on a press elsewhere, and when the field is disabled', async () => {
    const { field, set, fixture } = await renderField();
    const closed = jasmine.createSpy();
    fixture.componentInstance.closed.subscribe(closed);
    await field.open();
    document.body.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    expect(await field.isOpen()).toBeFalse();
    await field.open();
    await set({ disabled: true });
    await expectAsync(field.open()).toBeRejectedWithError(/did not open/);
    expect(closed).toHaveBeenCalledTimes(2);
  });

  it("works on any markup, and keeps the input's own id and name", async () => {
    const { root, loader } = create(Bare);
    const field = await loader.getHarness(TimepickerHarness);
    await field.pick('12:00 PM');
    expect(await field.getText()).toBe('12:00 PM');
    expect(root.querySelector('label')!.control!.outerHTML).toMatch(/id="own"/);
    expect(root.querySelector('input')!.getAttribute('aria-label')).toBe('Departure');
  });

  it('brings up no on-screen keyboard when a finger opens it', async () => {
    const { field, slot, set } = await renderField();
    slot('trigger').dispatchEvent(new PointerEvent('pointerdown', { pointerType: 'touch' }));
    slot('trigger').click();
    expect([await field.isOpen(), await field.isFocused()]).toEqual([true, false]);

    // With no blur to come, the pick itself makes the field touched.
    await field.pick('9:00 AM');
    await set({ required: true, value: '' });
    expect(await field.getError()).toContain('required');
  });

  it('can be destroyed while it is open', async () => {
    const { field, fixture } = await renderField();
    const closed = jasmine.createSpy();
    fixture.componentInstance.closed.subscribe(closed);
    await field.open();
    TestBed.resetTestingModule();
    await new Promise((resolve) => setTimeout(resolve));
    expect(closed).not.toHaveBeenCalled();
  });
});
