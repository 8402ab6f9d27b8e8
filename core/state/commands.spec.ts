import { signal } from '@angular/core';
import { createWatch } from '@angular/core/primitives/signals';
import { march, pickerWith } from './controller.fixture.js';

type Fixture = ReturnType<typeof pickerWith<'single'>>;

describe('a command called from an effect', () => {
  const commands: Record<string, (fixture: Fixture) => unknown> = {
    open: ({ picker }) => picker.open(),
    toggle: ({ picker }) => picker.toggle(),
    select: ({ picker }) => picker.select(march(4)),
    clear: ({ picker }) => picker.clear(),
    apply: ({ picker }) => picker.apply(),
    cancel: ({ picker }) => picker.cancel(),
    navigateTo: ({ picker }) => picker.navigateTo(march(4)),
    type: ({ picker }) => picker.field.type('3/4/2026'),
    finish: ({ picker }) => picker.field.finish(),
    page: ({ calendar }) => calendar.page(1),
    switchView: ({ calendar }) => calendar.switchView(),
    goToToday: ({ calendar }) => calendar.goToToday(),
    activate: ({ calendar }) => calendar.activate(pickerWith().cell(march(4))),
    handleKey: ({ press }) => press('ArrowRight'),
  };
  for (const [name, command] of Object.entries(commands)) {
    it(`does not make the effect follow the picker: ${name}`, () => {
      const minDate = signal(march(1));
      const fixture = pickerWith({ minDate });
      const schedule = jasmine.createSpy();
      const effect = createWatch(() => void command(fixture), schedule, true);
      effect.run();
      minDate.set(march(2));
      fixture.picker.field.type('3/20/2026');
      expect(schedule).not.toHaveBeenCalled();
    });
  }
});

describe("the calendar's notice", () => {
  it('does not outlast the popup', () => {
    const { picker, calendar, click } = pickerWith({ disabledDates: march(4) });
    picker.open();
    click(march(4));
    picker.close();
    picker.open();
    expect(calendar.notice().refusal).toBeFalsy();
  });

  it('asks for an end only while a range is unfinished', () => {
    for (const drop of ['cancel', 'clear'] as const) {
      const { picker, calendar, click } = pickerWith({ mode: 'range', inline: true });
      click(march(4));
      picker[drop]();
      expect(calendar.notice().text).toBe('');
    }
  });
});
