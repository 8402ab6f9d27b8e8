import { signal } from '@angular/core';
import { de } from '../../locales/de.js';
import { march, pickerWith } from '../controller.fixture.js';

describe('the field', () => {
  it('commits a complete date at once, and leaves its text alone until it is left', () => {
    const texts: string[] = [];
    const { picker, changes } = pickerWith({ onTextInput: (text) => texts.push(text) });
    for (const text of ['03-04-2', '03-04-20', '03-04-202', '03-04-2026']) {
      picker.field.type(text);
      expect([picker.field.text(), picker.error()]).toEqual([text, null]);
    }
    expect([changes, texts.length]).toEqual([[march(4)], 4]);
    picker.field.finish();
    expect([changes, picker.field.text()]).toEqual([[march(4)], '3/4/2026']);
  });

  it('commits a short form only when it is left, or when the popup opens', () => {
    const { picker } = pickerWith({ locale: 'de-DE' });
    picker.field.type('4.5.');
    expect(picker.value()).toBeNull();
    picker.open();
    expect([picker.value(), picker.calendar.label()]).toEqual(['2026-05-04', 'Mai 2026']);
  });

  it('keeps impossible text, with a null value and its cause, in the present language', () => {
    const messages = signal({});
    const { picker, enter } = pickerWith({ value: march(4), messages });
    enter('2/29/2025');
    expect([picker.value(), picker.field.text()]).toEqual([null, '2/29/2025']);
    expect(picker.problem()).toEqual({
      error: 'smkParse',
      code: 'noSuchDay',
      message: 'February 2025 has 28 days.',
      text: '2/29/2025',
    });
    messages.set(de);
    expect(picker.error()).toContain('28 Tage');
  });

  it('does not commit a date that breaks a rule, and says so at once', () => {
    const minDate = signal(march(5));
    const { picker, changes } = pickerWith({ minDate });
    picker.field.type('3/4/2026');
    expect(picker.problem()?.error).toBe('smkMin');
    expect([picker.error(), changes]).toEqual(['Choose 3/5/2026 or later.', []]);

    minDate.set(march(1));
    picker.field.finish();
    expect([picker.error(), changes]).toEqual([null, [march(4)]]);
  });

  it('explains refused text by the present rules, in the present language', () => {
    const minDate = signal(march(10));
    const messages = signal({});
    const { picker, enter } = pickerWith({ minDate, messages });
    enter('3/4/2026');
    minDate.set(march(8));
    expect(picker.error()).toBe('Choose 3/8/2026 or later.');
    messages.set({ min: 'Ab {date}.' });
    expect(picker.error()).toBe('Ab 3/8/2026.');
  });

  it('commits refused text only when the user finishes it again', () => {
    const minDate = signal(march(10));
    const { picker, enter, changes } = pickerWith({ minDate });
    enter('3/4/2026');
    minDate.set(march(1));
    expect(picker.problem()?.code).toBe('unconfirmed');
    expect(changes).toEqual([]);

    picker.field.finish();
    expect(picker.problem()).toBeNull();
    expect(changes).toEqual([march(4)]);
  });

  it('commits no short form once the picker is disabled', () => {
    const disabled = signal(false);
    const { picker, changes } = pickerWith({ disabled });
    picker.field.type('3/4');
    disabled.set(true);
    picker.field.finish();
    expect(changes).toEqual([]);
  });

  it('drops bad text on a pick, on clear(), and when the app writes another value', () => {
    const value = signal<string | null>(null);
    const { picker, enter, click } = pickerWith({ value });
    for (const end of [() => click(march(4)), () => picker.clear(), () => value.set(march(9))]) {
      enter('soon');
      end();
      expect([picker.field.text() === 'soon', picker.problem()]).toEqual([false, null]);
    }
  });

  it('prints and reads by a format', () => {
    const { picker, enter } = pickerWith({ format: 'dd.MM.yyyy' });
    enter('4.3.26');
    expect([picker.value(), picker.field.text(), picker.field.hint()]).toEqual([
      march(4),
      '04.03.2026',
      'DD.MM.YYYY',
    ]);
  });

  it('reads two-digit years in a window that can be moved', () => {
    const read = (twoDigitYearsBack?: number) => {
      const { picker, enter } = pickerWith({ twoDigitYearsBack });
      enter('1/1/30');
      return picker.value();
    };
    expect([read(), read(99)]).toEqual(['2030-01-01', '1930-01-01']);
  });

  const modes = {
    range: ['3/4/2026 – 3/9/2026', { start: march(4), end: march(9) }],
    week: ['Week 10, 2026', { start: march(1), end: march(7) }],
    month: ['March 2026', { start: march(1), end: march(31) }],
    quarter: ['Q2 2026', { start: '2026-04-01', end: '2026-06-30' }],
    year: ['2027', { start: '2027-01-01', end: '2027-12-31' }],
    'month-range': ['March 2026 – May 2026', { start: march(1), end: '2026-05-31' }],
  } as const;
  for (const [mode, [text, value]] of Object.entries(modes)) {
    it(`reads and prints its own text in ${mode} mode`, () => {
      const { picker, enter } = pickerWith({ mode: mode as keyof typeof modes });
      enter(text);
      expect([picker.value(), picker.field.text()]).toEqual([value, text]);
    });
  }

  it('reads a list in any order, and puts it in order', () => {
    const { picker, enter } = pickerWith({ mode: 'multiple' });
    enter('3/9/2026; 3/4/2026; 3/9/2026');
    expect(picker.value()).toEqual([march(4), march(9)]);
  });

  describe('as a start and an end', () => {
    it('is invalid while the ends are reversed, and valid at once after', () => {
      const value = { start: '2026-12-01', end: '2026-12-02' };
      const { picker, enter } = pickerWith({ mode: 'range', value });
      enter('12/3/2026', 'start');
      expect([picker.value(), picker.problem()?.error]).toEqual([null, 'smkRange']);
      expect(picker.field.text('end')).toBe('12/2/2026');

      picker.field.type('12/4/2026', 'end');
      expect([picker.value(), picker.problem()]).toEqual([
        { start: '2026-12-03', end: '2026-12-04' },
        null,
      ]);
    });

    it('takes short forms in both, and asks for the end that is missing', () => {
      const { picker, enter, changes } = pickerWith({ mode: 'range' });
      enter('3/4', 'start');
      expect(picker.problem()?.message).toBe('Enter a start and an end.');
      enter('3/9', 'end');
      expect(changes).toEqual([{ start: march(4), end: march(9) }]);
    });

    it('keeps the year of an end whose format does not show it', () => {
      const value = { start: '2030-03-04', end: '2030-03-09' };
      const { picker, enter } = pickerWith({ mode: 'range', format: 'MMM d', value });
      enter('2030-03-05', 'start');
      expect(picker.value()).toEqual({ start: '2030-03-05', end: '2030-03-09' });
    });

    it('shows a bound range that has one end, and keeps that end while the other is typed', () => {
      const value = signal<{ start: string; end: string | null } | null>({
        start: '2026-07-04',
        end: null,
      });
      const { picker, calendar, changes, errors } = pickerWith({ mode: 'range', value });
      expect([picker.field.text('start'), picker.field.text('end'), picker.field.text()]).toEqual([
        '7/4/2026',
        '',
        '7/4/2026 – ',
      ]);
      expect([picker.problem()?.error, calendar.label(), errors]).toEqual([
        'smkRange',
        'July 2026',
        [],
      ]);

      for (const text of ['7/', '7/9/2026']) picker.field.type(text, 'end');
      expect(changes).toEqual([{ start: '2026-07-04', end: '2026-07-09' }]);
      value.set({ start: '2026-07-05', end: null });
      picker.clear();
      expect(value()).toBeNull();
    });

    it('holds months in a range of months', () => {
      const { picker, enter } = pickerWith({ mode: 'month-range' });
      enter('3/2026', 'start');
      enter('may 2026', 'end');
      expect(picker.value()).toEqual({ start: march(1), end: '2026-05-31' });
      expect(picker.field.text('end')).toBe('May 2026');
    });
  });
});
