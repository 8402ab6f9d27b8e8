import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { renderField } from '../time/time.fixture';
import { march, renderPicker } from './picker.fixture';

const POPUP = '[data-slot=popup]';

/** Presses Tab on an element, and says whether the browser is left to move the focus. */
const tabFrom = (element: Element) =>
  element.dispatchEvent(
    new KeyboardEvent('keydown', { key: 'Tab', bubbles: true, cancelable: true }),
  );

describe("the popup's options", () => {
  it('give it classes beside its own, and follow a change', async () => {
    const { picker, find, set } = await renderPicker({ popupClass: ' wide  panel ' });
    await picker.open();
    expect(find(POPUP).className).toBe('panel wide');
    await set({ popupClass: 'narrow' });
    expect(find(POPUP).className).toBe('panel narrow');
  });

  it('give the list of times classes', async () => {
    const { field, slot } = await renderField({ popupClass: 'wide' });
    await field.open();
    expect(slot('popup').classList).toContain('wide');
  });

  for (const [sheet, isSheet] of [
    [undefined, false],
    ['', true],
    [true, true],
    ['false', false],
    ['(min-width: 1px)', true],
    ['(max-width: 1px)', false],
  ] as const) {
    it(`make it ${isSheet ? 'a' : 'no'} sheet on a desktop for sheet=${JSON.stringify(sheet)}`, async () => {
      const { picker, find, has } = await renderPicker({ sheet });
      await picker.open();
      expect(has('[data-sheet] [data-slot=close]')).toBe(isSheet);
      expect(find(POPUP).offsetWidth === document.documentElement.clientWidth).toBe(isSheet);
      expect(getComputedStyle(document.body).overflow).toBe(isSheet ? 'hidden' : 'visible');
      await picker.close();
      expect(getComputedStyle(document.body).overflow).toBe('visible');
    });
  }

  it('refuse the sheet on a phone', async () => {
    spyOn(window, 'matchMedia').and.returnValue({ matches: true } as MediaQueryList);
    const { picker, has, set } = await renderPicker();
    await picker.open();
    expect(has('[data-sheet]')).toBeTrue();
    await set({ sheet: false });
    expect([has('[data-sheet]'), has(':popover-open')]).toEqual([false, true]);
  });

  it("drop a half-picked range by the sheet's close button", async () => {
    const { picker, find, changes } = await renderPicker({ sheet: true, mode: 'range' });
    await picker.pick(march(12));
    find('[data-slot=close]').click();
    expect([await picker.isOpen(), changes]).toEqual([false, []]);
  });

  for (const trapFocus of [true, false]) {
    it(`${trapFocus ? 'keep Tab inside' : 'let Tab leave'} for trapFocus=${trapFocus}`, async () => {
      const { picker, find } = await renderPicker({ trapFocus });
      await picker.open();
      expect(find(POPUP).hasAttribute('aria-modal')).toBe(trapFocus);
      expect(tabFrom(find('[data-today]'))).toBe(!trapFocus);
    });
  }

  for (const [name, value] of [
    ['popupPlacement', 'left'],
    ['popupPlacement', 'top-bottom'],
    ['popupGap', -1],
    ['popupGap', 'wide'],
  ] as const) {
    it(`report ${name}=${value}, and open below the field`, async () => {
      const { picker, find } = await renderPicker({ [name]: value });
      const report = spyOn(TestBed.inject(ErrorHandler), 'handleError');
      await picker.open();
      expect(report.calls.allArgs().map(String)).toEqual([jasmine.stringContaining(name)]);
      const [popup, field] = [POPUP, '.field'].map((it) => find(it).getBoundingClientRect());
      expect(popup.top - field.bottom).toBeCloseTo(4, 0);
    });
  }

  it('leave the last word to a stylesheet, with no !important', async () => {
    const { picker, find, element } = await renderPicker({ popupClass: 'corner' });
    element.appendChild(document.createElement('style')).textContent =
      'div.panel.corner { position-area: none; inset: 7px auto auto 9px; margin: 0; max-height: 99px }';
    await picker.open();
    const { top, left, height } = find(POPUP).getBoundingClientRect();
    expect([top, left, height]).toEqual([7, 9, 99]);
  });
});

describe('the year buttons', () => {
  it('are there on request, in the day view', async () => {
    const { picker, has, set } = await renderPicker({ inline: true });
    expect(has('[data-slot=next-year]')).toBeFalse();
    await set({ showYearButtons: true });
    expect(has('[data-slot=next-year]')).toBeTrue();
    await (await picker.open()).switchView();
    expect(has('[data-slot=next-year]')).toBeFalse();
  });

  it('stay in their places, whatever the length of the month', async () => {
    const { picker, find } = await renderPicker({ showYearButtons: true });
    const calendar = await picker.open();
    const places = new Set<number>();
    for (let month = 0; month < 12; month++) {
      places.add(find('[data-slot=next]').getBoundingClientRect().left);
      await calendar.next();
    }
    expect(places.size).toBe(1);
  });

  it('step a year, as far as the limits allow', async () => {
    const inputs = { inline: true, showYearButtons: true, minDate: '2025-06-20' };
    const { picker, find, instance } = await renderPicker(inputs);
    const calendar = await picker.open();
    const back = find('[data-slot=prev-year]');
    find('[data-slot=next-year]').click();
    expect(await calendar.getPeriods()).toEqual(['March 2027']);
    instance.controller.calendar.stepYear(-1);
    expect(await calendar.getPeriods()).toEqual(['March 2026']);
    back.click();
    expect(await calendar.getPeriods()).toEqual(['June 2025']);
    expect([back.ariaLabel, back.ariaDisabled]).toEqual(['Previous year', 'true']);
  });
});

describe('autocomplete and inputmode', () => {
  const read = (element: HTMLElement) =>
    ['autocomplete', 'inputmode'].map((name) => element.querySelector('input')!.getAttribute(name));

  for (const [name, render] of Object.entries({ renderPicker, renderField })) {
    it(`reach the input of ${name}, and leave it again`, async () => {
      const { element, set } = await render({ autocomplete: 'bday', inputmode: 'numeric' });
      expect(read(element)).toEqual(['bday', 'numeric']);
      await set({ autocomplete: undefined, inputmode: undefined });
      expect(read(element)).toEqual(['off', null]);
    });
  }
});
