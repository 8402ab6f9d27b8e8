import { checkValue } from '../../engine/rules/check-value.js';
import { presetDates } from '../../presets/range-preset.js';
import { march, pickerWith } from '../controller.fixture.js';

describe('A range of periods', () => {
  const MODES = [
    [
      'week-range',
      march(18),
      '2026-03-08',
      '2026-03-21',
      'Week 11, 2026 – Week 12, 2026',
      '3 weeks',
    ],
    ['quarter-range', '2026-05-05', '2026-01-01', '2026-06-30', 'Q1 2026 – Q2 2026', '9 months'],
    ['year-range', '2027-05-05', '2026-01-01', '2027-12-31', '2026 – 2027', '3 years'],
  ] as const;

  for (const [mode, day, start, end, text, length] of MODES) {
    describe(mode, () => {
      it('takes two picks, in either order', () => {
        const { changes, click } = pickerWith({ mode });
        click(day, march(10));
        expect(changes).toEqual([{ start, end }]);
      });

      it('is printed', () => {
        expect(pickerWith({ mode, value: { start, end } }).picker.field.text()).toBe(text);
      });

      it('is typed', () => {
        const { picker, enter } = pickerWith({ mode });
        enter(text);
        expect(picker.value()).toEqual({ start, end });
      });

      it('is typed into two fields', () => {
        const { picker, enter } = pickerWith({ mode });
        const [first, last] = text.split(' – ');
        enter(first, 'start');
        enter(last, 'end');
        expect(picker.value()).toEqual({ start, end });
      });

      it('counts its length in periods', () => {
        const check = (minRangeLength: number) =>
          checkValue({ start, end }, { mode, minRangeLength });
        expect(check(2)).toBeNull();
        expect(check(3)?.message).toBe(`Choose at least ${length}.`);
      });

      it('is a `range` to hooks', () => {
        const formatDisplayValue = (_: unknown, name: string) => name;
        const { picker } = pickerWith({
          mode,
          value: { start, end },
          hooks: { formatDisplayValue },
        });
        expect(picker.field.text()).toBe('range');
      });
    });
  }

  it('draws the whole week of its first pick', () => {
    const { calendar, click } = pickerWith({ mode: 'week-range' });
    click(march(10));
    expect(calendar.range()).toEqual({ start: march(8), end: march(14) });
  });
});

describe('With a fiscal year', () => {
  const fiscalYearStart = 4;

  it("the quarters' view shows one", () => {
    const { calendar, cells } = pickerWith({ mode: 'quarter', fiscalYearStart });
    expect(calendar.label()).toBe('2025/26');
    expect(cells().map(({ start, text }) => `${text} ${start}`)).toEqual([
      'Q1 2025/26 2025-04-01',
      'Q2 2025/26 2025-07-01',
      'Q3 2025/26 2025-10-01',
      'Q4 2025/26 2026-01-01',
    ]);
  });

  it('quarters may begin in any month', () => {
    const { picker, click } = pickerWith({ mode: 'quarter', fiscalYearStart: 2 });
    click(march(10));
    expect(picker.value()).toEqual({ start: '2026-02-01', end: '2026-04-30' });
  });

  it('a picked year is one', () => {
    const { picker, click } = pickerWith({ mode: 'year', fiscalYearStart });
    click(march(10));
    expect(picker.value()).toEqual({ start: '2025-04-01', end: march(31) });
  });

  it('a page has fewer years', () => {
    const { calendar } = pickerWith({ mode: 'year', fiscalYearStart, today: '2040-02-01' });
    expect(calendar.label()).toBe('2025/26 – 2039/40');
  });

  it('the years that lead to a day stay calendar years', () => {
    const { cell } = pickerWith({ fiscalYearStart, startView: 'year' });
    expect(cell(march(10))).toEqual(
      jasmine.objectContaining({ start: '2026-01-01', label: '2026' }),
    );
  });

  it('a calendar year is no valid year', () => {
    const value = { start: '2026-01-01', end: '2026-12-31' };
    expect(checkValue(value, { mode: 'year', fiscalYearStart })?.code).toBe('rangeRefused');
  });

  it('presets follow it', () => {
    const { picker } = pickerWith({ fiscalYearStart });
    const { period } = presetDates(march(10), new Date(), picker.context());
    expect(period('year', -1)).toEqual({ start: '2024-04-01', end: '2025-03-31' });
  });

  it('a month that does not exist is reported', () => {
    expect(() => checkValue(null, { fiscalYearStart: 13 })).toThrowError(/from 1 to 12/);
  });
});
