import { TestKey } from '@angular/cdk/testing';
import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import type { DatepickerHooks } from 'smk-datepicker';
import { letterShortcuts } from 'smk-datepicker/plugins';
import type { DatepickerHarness } from 'smk-datepicker/testing';
import { Datepicker } from '../../../templates/picker/datepicker';
import { Presets } from '../../../templates/presets/presets';
import { march, renderHost, renderPicker } from './picker.fixture';

@Component({
  imports: [Datepicker, Presets, ReactiveFormsModule],
  template: `
    {{ unrelated() }}
    <app-datepicker mode="range" [formControl]="control" [plugins]="plugins" [hooks]="hooks()">
      <app-presets [list]="presets" />
    </app-datepicker>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class WithPlugins {
  readonly control = new FormControl<unknown>(null);
  readonly hooks = signal<DatepickerHooks>({});
  readonly plugins = [letterShortcuts()];
  readonly presets = [{ label: 'Two days', range: () => ({ start: march(10), end: march(11) }) }];
  readonly unrelated = signal(0);
  readonly datepicker = viewChild.required<Datepicker<'range'>>(Datepicker);
}

const keys = async (picker: DatepickerHarness, ...pressed: (TestKey | string)[]) => {
  for (const key of pressed) await (await picker.open()).pressKey(key);
};

/** Each way to choose 10 to 11 March. */
const paths: Record<string, (picker: DatepickerHarness, host: WithPlugins) => Promise<unknown>> = {
  'a click': (picker) => picker.pick(march(10), march(11)),
  'a key': (picker) => keys(picker, TestKey.ENTER, TestKey.RIGHT_ARROW, TestKey.ENTER),
  'typed text': (picker) => picker.enterText('3/10/2026 – 3/11/2026'),
  'a preset': async (picker) => (await picker.open()).pickPreset('Two days'),
  'a command': async (_, host) => host.datepicker().select({ start: march(10), end: march(11) }),
  "a plugin's command": (picker) => keys(picker, 't', 'n'),
};

for (const [path, choose] of Object.entries(paths)) {
  describe(`a range chosen by ${path}`, () => {
    it('runs beforeDateSelect, validation, the change and afterDateSelect in that order', async () => {
      const { picker, instance } = await renderHost(WithPlugins);
      const log: string[] = [];
      const note = (hook: string, date: Date) => {
        if (date.getDate() === 11 && date.getMonth() === 2) log.push(hook);
        return true;
      };
      instance.control.valueChanges.subscribe((value) => value && log.push('change'));
      instance.hooks.set({
        beforeDateSelect: (date) => note('before', date),
        validateDate: (date) => note('date', date),
        validateRange: (_, end) => note('range', end),
        afterDateSelect: (date) => note('after', date),
      });
      await picker.isOpen();
      await choose(picker, instance);

      // Drawing the cells and validating the form ask the validators too, so repeats are dropped.
      const pick = log.slice(log.indexOf('before'));
      expect([...new Set(pick)]).toEqual(['before', 'date', 'range', 'change', 'after']);
      expect(log.filter((hook) => /before|change|after/.test(hook)).length).toBe(3);
    });

    for (const hook of ['beforeDateSelect', 'validateDate', 'validateRange']) {
      it(`is refused by ${hook}, with the plugin's message`, async () => {
        const { picker, instance } = await renderHost(WithPlugins);
        const refuse = (...args: unknown[]) =>
          (args[hook === 'validateRange' ? 1 : 0] as Date).getDate() !== 11;
        instance.hooks.set({ [hook]: refuse, getValidationError: () => 'Not the 11th.' });
        await picker.isOpen();
        await choose(picker, instance);

        const { controller } = instance.datepicker();
        expect(instance.control.value).toBeNull();
        expect(controller.error() ?? controller.calendar.notice().text).toBe('Not the 11th.');
      });
    }
  });
}

describe('hooks in the page', () => {
  it("put a validator's message in the field and in the form", async () => {
    const { picker, instance } = await renderHost(WithPlugins);
    instance.control.setValue({ start: march(10), end: march(11) });
    instance.hooks.set({ validateDate: () => false, getValidationError: () => 'Closed.' });
    expect(await picker.getError()).toBe('Closed.');
    expect(instance.control.errors).toEqual({
      smkPlugin: jasmine.objectContaining({ message: 'Closed.' }),
    });
  });

  it('redraw when a signal that they read changes, and not otherwise', async () => {
    const { picker, instance, find } = await renderHost(WithPlugins);
    const marked = signal(4);
    const getDayCellClasses = jasmine
      .createSpy()
      .and.callFake((date: Date) => (date.getDate() === marked() ? ['marked'] : []));
    instance.hooks.set({ getDayCellClasses });
    const calendar = await picker.open();
    getDayCellClasses.calls.reset();

    instance.unrelated.set(1);
    await (await calendar.getCell(march(20))).hover();
    await calendar.pressKey(TestKey.RIGHT_ARROW);
    expect(getDayCellClasses).not.toHaveBeenCalled();

    marked.set(5);
    expect(await picker.isOpen()).toBeTrue();
    expect(find('.marked').dataset['date']).toBe(march(5));
  });

  it('hear of opening and closing', async () => {
    const log: string[] = [];
    const hooks = {
      onCalendarOpen: () => log.push('open'),
      onCalendarClose: () => log.push('close'),
    };
    await (await renderPicker({ hooks })).picker.pick(march(4));
    expect(log).toEqual(['open', 'close']);
  });

  it('give text that stays text', async () => {
    const text = () => '<img src=x>';
    const { picker, element, find } = await renderPicker({
      value: march(4),
      plugins: [letterShortcuts()],
      hooks: {
        formatDayNumber: text,
        formatAriaLabel: text,
        formatDisplayValue: text,
        getDayCellTooltip: text,
        validateDate: () => false,
        getValidationError: text,
        getShortcutHelp: () => [{ key: text(), description: text() }],
      },
    });
    await keys(picker, '?', TestKey.ENTER);
    const cell = await (await picker.open()).getCell(march(4));

    for (const shown of [
      cell.getText(),
      cell.getLabel(),
      cell.getTooltip(),
      picker.getText(),
      picker.getError(),
    ]) {
      expect(await shown).toBe(text());
    }
    expect(find('[data-slot=shortcuts]').textContent).toContain(text());
    expect(element.querySelector('img')).toBeNull();
  });
});
