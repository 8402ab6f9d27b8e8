import { TestKey } from '@angular/cdk/testing';
import { Component, ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { SMK_DATEPICKER, SmkFor } from 'smk-datepicker';
import { TimepickerHarness } from 'smk-datepicker/testing';
import { SMK_TIMEPICKER } from 'smk-datepicker/time';
import { DatepickerCalendar } from '../../../templates/picker/datepicker-calendar';
import { plainSpaces } from './fields.fixture';
import { render } from './page.fixture';
import { march } from './samples.fixture';

const POPUP = `
  <span smkDatepicker #picker="smkDatepicker">
    @if (hasToggle()) {
      <button smkTrigger></button>
    }
    @if (picker.controller.isOpen()) {
      <div smkPopup smkCalendar><app-datepicker-calendar /></div>
    }
  </span>`;

@Component({
  imports: [DatepickerCalendar, ReactiveFormsModule, SMK_DATEPICKER],
  template:
    `
    <label for="due">Due</label>
    <div data-smk-anchor role="presentation" (click)="opensOnClick() && picker.open()">
      @if (shown()) {
        <input
          id="due"
          class="own"
          placeholder="When?"
          [smkFor]="picker"
          [formControl]="due"
          [readonly]="readonly()"
          [hidden]="hidden()"
          (input)="heard.push('input')"
          (focus)="opensOnClick() && picker.open()"
        />
      }
      ` +
    POPUP +
    `
    </div>
    <button id="from-code" (click)="picker.open()">Open</button>
  `,
})
class OwnInput {
  readonly due = new FormControl<Date | null>(null);
  readonly heard: string[] = [];
  readonly shown = signal(true);
  readonly readonly = signal(false);
  readonly hidden = signal(false);
  readonly hasToggle = signal(true);
  readonly opensOnClick = signal(false);
}

describe("The app's own input", () => {
  it('keeps its id, classes, placeholder and listeners, and names the picker', async () => {
    const { host, picker, slot } = await render(OwnInput);
    await picker.enterText('mar 20');
    const { id, classList, placeholder, value } = slot('input');

    expect([id, placeholder, value]).toEqual(['due', 'When?', '3/20/2026']);
    expect(classList).toContain('own');
    expect(host.heard).toContain('input');
    expect(await picker.getLabel()).toBe('Due');
  });

  it('is marked invalid, and opens the calendar with Alt+Down', async () => {
    const { picker, slot } = await render(OwnInput);
    await picker.enterText('soon');
    expect(slot('input').getAttribute('aria-invalid')).toBe('true');

    await picker.pressKey(TestKey.DOWN_ARROW, { alt: true });
    expect(await picker.isOpen()).toBeTrue();
  });

  it('takes a pick while it is read-only, and opens the calendar on a click', async () => {
    const { host, picker, slot, settle } = await render(OwnInput);
    host.readonly.set(true);
    await settle();
    expect(slot('input').readOnly).toBeTrue();
    slot('input').click();
    expect(await picker.isOpen()).toBeTrue();

    await picker.pick('2026-03-20');
    expect(host.due.value).toEqual(march(20));
  });

  it('may be hidden, with no toggle, and the popup opened from code', async () => {
    const { host, picker, root, settle } = await render(OwnInput);
    host.hidden.set(true);
    host.hasToggle.set(false);
    await settle();
    const button = root.querySelector<HTMLElement>('#from-code')!;
    button.focus();
    button.click();
    await picker.pick('2026-03-20');

    expect(host.due.value).toEqual(march(20));
    expect(document.activeElement).toBe(button);
  });

  it('comes and goes under @if, and its control is left alone meanwhile', async () => {
    const { host, picker, settle } = await render(OwnInput);
    await picker.pick('2026-03-12');
    host.shown.set(false);
    await picker.pick('2026-03-20');
    expect(host.due.value).toEqual(march(12));

    host.shown.set(true);
    await settle();
    expect(await picker.getText()).toBe('3/12/2026');
    await picker.pick('2026-03-25');
    expect(host.due.value).toEqual(march(25));
  });

  it('stays closed after a pick, where a click or the focus opens it', async () => {
    const { host, picker, slot } = await render(OwnInput);
    host.opensOnClick.set(true);
    slot('input').focus();
    slot('input').click();
    expect(await picker.isOpen()).toBeTrue();

    await picker.pick('2026-03-20');
    expect(await picker.isOpen()).toBeFalse();
  });
});

@Component({
  imports: [DatepickerCalendar, ReactiveFormsModule, SMK_DATEPICKER, SMK_TIMEPICKER],
  template:
    `
    <input [smkFor]="picker" [formControl]="at" />
    ` +
    POPUP +
    `
    <input id="time" [smkFor]="clock" [formControl]="at" [hidden]="hidden()" />
    <button id="from-code" (click)="clock.open()">Open</button>
    <span smkTimepicker #clock="smkTimepicker">
      @if (clock.isOpen()) {
        <div smkTimeList>
          @for (choice of clock.choices(); track choice.index) {
            <div [smkTimeOption]="choice">{{ choice.label }}</div>
          }
        </div>
      }
    </span>
  `,
})
class DateAndTime {
  readonly at = new FormControl<Date | null>(march(12, 9, 30));
  readonly hidden = signal(false);
  readonly hasToggle = signal(true);
}

describe('A date input and a time input on one control', () => {
  it('each change their part, and keep the other', async () => {
    const { host, picker, loader } = await render(DateAndTime);
    const time = await loader.getHarness(TimepickerHarness);
    await picker.pick('2026-03-20');
    expect(host.at.value).toEqual(march(20, 9, 30));

    await time.pick(/^4:00\sPM/);
    expect(host.at.value).toEqual(march(20, 16));

    await picker.enterText('3/25/2026');
    expect(host.at.value).toEqual(march(25, 16));
    await time.enterText('10:15');
    expect(host.at.value).toEqual(march(25, 10, 15));
    expect([await picker.getText(), plainSpaces(await time.getText())]).toEqual([
      '3/25/2026',
      '10:15 AM',
    ]);
  });

  it('keep the text selected that Tab has selected, when the other changes it', async () => {
    const { host, root, settle } = await render(DateAndTime);
    const time = root.querySelector<HTMLInputElement>('#time')!;
    time.focus();
    time.select();
    host.at.setValue(march(12, 22, 15));
    await settle();
    expect([time.selectionStart, time.selectionEnd]).toEqual([0, time.value.length]);
  });
});

describe('The list of a hidden time input', () => {
  it('takes the focus and the keys, and gives the focus back', async () => {
    const { host, root, settle } = await render(DateAndTime);
    host.hidden.set(true);
    await settle();
    const button = root.querySelector<HTMLElement>('#from-code')!;
    button.focus();
    button.click();
    for (const key of ['ArrowDown', 'Enter']) {
      await settle();
      document.activeElement!.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    }
    await settle();

    expect(host.at.value).toEqual(march(12, 10));
    expect(document.activeElement).toBe(button);
  });
});

@Component({
  imports: [ReactiveFormsModule, SMK_DATEPICKER],
  template: `
    <input [smkFor]="picker" [formControl]="first" />
    @if (hasSecond()) {
      <input [smkFor]="picker" [formControl]="second" />
    }
    <span smkDatepicker #picker="smkDatepicker"></span>
  `,
})
class TwoControls {
  readonly first = new FormControl<Date | null>(null);
  readonly second = new FormControl<Date | null>(null);
  readonly hasSecond = signal(true);
}

describe('A second control on one popup', () => {
  it('is reported, and gives way to the first when it goes', async () => {
    const handleError = jasmine.createSpy<(error: Error) => void>();
    const handler = { provide: ErrorHandler, useValue: { handleError } };
    const { host, picker } = await render(TwoControls, handler);
    expect(handleError.calls.mostRecent().args[0].message).toContain('Two inputs');

    host.hasSecond.set(false);
    await picker.enterText('3/20/2026');
    expect(host.first.value).toEqual(march(20));
  });
});

@Component({ imports: [SmkFor], template: `<input [smkFor]="$any(other)" /><span #other></span>` })
class NoPicker {}

describe('smkFor', () => {
  it('says what it needs, when it is given something else', () => {
    const fixture = TestBed.createComponent(NoPicker);
    expect(() => fixture.detectChanges()).toThrowError(/needs a date picker/);
  });
});
