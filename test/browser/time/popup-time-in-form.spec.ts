import { TestKey } from '@angular/cdk/testing';
import { Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { TimepickerHarness } from 'smk-datepicker/testing';
import { timeSupport } from 'smk-datepicker/time';
import { DatepickerTime } from '../../../templates/picker-time/datepicker-time';
import { Datepicker } from '../../../templates/picker/datepicker';
import { render } from '../forms/page.fixture';
import { march } from '../forms/samples.fixture';

@Component({
  imports: [Datepicker, DatepickerTime, ReactiveFormsModule],
  template: `
    <app-datepicker [time]="time" [formControl]="controls[shown()]">
      <app-datepicker-time />
    </app-datepicker>
  `,
})
class Records {
  readonly time = timeSupport();
  readonly controls = [new FormControl<Date | null>(null), new FormControl<Date | null>(null)];
  readonly shown = signal(0);
}

describe("Unfinished text in a popup's time field", () => {
  async function withText() {
    const page = await render(Records);
    await page.picker.open();
    const time = await page.loader.getHarness(TimepickerHarness);
    await time.type('930');
    return { ...page, time, values: () => page.host.controls.map(({ value }) => value) };
  }

  for (const [event, cause] of Object.entries({
    'the control is swapped': (host: Records) => host.shown.set(1),
    'the control is reset': (host: Records) => host.controls[0].reset(),
  })) {
    it(`is dropped when ${event}`, async () => {
      const { host, time, values } = await withText();
      cause(host);
      expect(await time.getText()).toBe('');

      await time.blur();
      expect(values()).toEqual([null, null]);
    });
  }

  it('is dropped when Escape cancels the popup', async () => {
    const { picker, time, values } = await withText();
    await time.close();
    await time.pressKey(TestKey.ESCAPE);

    expect(await picker.isOpen()).toBe(false);
    expect(values()).toEqual([null, null]);
  });

  it('is finished when a press outside closes the popup', async () => {
    const { settle, values } = await withText();
    document.body.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    await settle();

    expect(values()).toEqual([march(10, 9, 30), null]);
  });
});
