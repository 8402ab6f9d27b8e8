import { TestBed } from '@angular/core/testing';
import { provideDatepicker } from 'smk-datepicker';
import { isoTimeAdapter } from 'smk-datepicker/adapters/iso';
import { timeSlots, timeSupport } from 'smk-datepicker/time';
import { Datepicker } from '../../../templates/picker/datepicker';
import { Timepicker } from '../../../templates/timepicker/timepicker';
import { NEW_YORK } from '../time/time.fixture';

async function render(
  inputs: Record<string, unknown>,
  component: typeof Timepicker | typeof Datepicker = Datepicker,
) {
  TestBed.configureTestingModule({ providers: [provideDatepicker(NEW_YORK)] });
  const fixture = TestBed.createComponent<Datepicker | Timepicker>(component);
  for (const entry of Object.entries({ stepWithArrows: true, ...inputs })) {
    fixture.componentRef.setInput(...entry);
  }
  const settle = async () => {
    fixture.detectChanges();
    await fixture.whenStable();
  };
  await settle();
  const all = [
    ...fixture.nativeElement.querySelectorAll('[data-slot=input]'),
  ] as HTMLInputElement[];
  const input = all.at(-1)!;
  return {
    host: fixture.componentInstance,
    input,
    all,
    settle,
    /** Presses keys with the caret at the start of some text. Gives the text, with the selection in brackets. */
    async press(at: string, ...keys: string[]) {
      input.focus();
      input.setSelectionRange(input.value.lastIndexOf(at), input.value.lastIndexOf(at));
      for (const key of keys) {
        input.dispatchEvent(
          new KeyboardEvent('keydown', { key: `Arrow${key}`, bubbles: true, cancelable: true }),
        );
        await settle();
      }
      const { value, selectionStart: from, selectionEnd: to } = input;
      return `${value.slice(0, from!)}[${value.slice(from!, to!)}]${value.slice(to!)}`;
    },
  };
}

const day = { value: '2026-03-09' };
const range = { mode: 'range', value: { start: '2026-03-04', end: '2026-03-09' } };
const timed = { time: timeSupport(), value: '2026-03-07T02:30' };

describe('Up and Down in a date field', () => {
  const cases: [name: string, inputs: object, at: string, keys: string, result: string][] = [
    ['step the day, and keep it selected as it grows', day, '9', 'Up Up', '3/[11]/2026'],
    ['step the month', day, '3', 'Down', '[2]/9/2026'],
    ['step the year', day, '26', 'Up', '3/9/[2027]'],
    ['carry into the next month', { value: '2026-03-31' }, '31', 'Up', '4/[1]/2026'],
    ['keep a day within a shorter month', { value: '2026-01-31' }, '1/3', 'Up', '[2]/28/2026'],
    [
      'bring the 31st back after a shorter month',
      { value: '2026-01-31' },
      '1/3',
      'Up Up',
      '[3]/31/2026',
    ],
    ['follow the locale’s order', { ...day, locale: 'de' }, '9', 'Up', '[10].3.2026'],
    [
      'step a month’s name',
      { ...day, format: { dateStyle: 'full' } },
      'March',
      'Up',
      'Thursday, [April] 9, 2026',
    ],
    [
      'step the day by its weekday',
      { ...day, format: { dateStyle: 'full' } },
      'Mon',
      'Up',
      '[Tuesday], March 10, 2026',
    ],
    [
      'take the nearest part for a word that is none',
      { ...day, locale: 'ja', format: { dateStyle: 'long' } },
      '月',
      'Up',
      '2026年[4]月9日',
    ],
    [
      'step the months of another calendar',
      { ...day, calendar: 'hebrew', format: 'd MMMM yyyy' },
      'Adar',
      'Up',
      '20 [Nisan] 5786',
    ],
    ['skip unavailable days', { ...day, disabledDates: ['2026-03-10'] }, '9', 'Up', '3/[11]/2026'],
    ['stop at a limit', { ...day, maxDate: '2026-03-10' }, '9', 'Up Up Up', '3/[10]/2026'],
    [
      'go only as far as a limit within the step',
      { ...day, maxDate: '2026-03-20' },
      '3',
      'Up',
      '[3]/20/2026',
    ],
    ['step one end of a range', range, '9', 'Up', '3/4/2026 – 3/[10]/2026'],
    ['do not take a start past the end', range, '3/4', 'Up', '[3]/4/2026 – 3/9/2026'],
    ['step the second of two fields', { ...range, splitFields: true }, '9', 'Up', '3/[10]/2026'],
    [
      'step an end that is bound apart',
      { mode: 'range', splitFields: true, start: '2026-03-04', end: '2026-03-09' },
      '9',
      'Up',
      '3/[10]/2026',
    ],
    [
      'step the end that an open range has',
      { mode: 'range', openRange: true, value: { start: null, end: '2026-03-09' } },
      '9',
      'Up',
      'Until 3/[10]/2026',
    ],
    [
      'step a week',
      { mode: 'week', value: { start: '2026-03-08', end: '2026-03-14' } },
      '11',
      'Up',
      'Week [12], 2026',
    ],
    [
      'step a quarter',
      { mode: 'quarter', value: { start: '2026-10-01', end: '2026-12-31' } },
      '4',
      'Up',
      'Q[1] 2027',
    ],
    [
      'step one day of a list, up to the next',
      { mode: 'multiple', value: ['2026-03-04', '2026-03-06'] },
      '4',
      'Up Up',
      '3/[5]/2026; 3/6/2026',
    ],
    ['step the minutes of a date with a time', timed, '30', 'Up', '3/7/2026 2:[31] AM'],
    ['switch between AM and PM', timed, 'AM', 'Down', '3/7/2026 2:30 [PM]'],
    ['skip a day that lacks the time', timed, '7', 'Up', '3/[9]/2026 2:30 AM'],
    [
      'go to the next free slot',
      { time: timeSlots({ unavailableTimes: ['09:30'] }), value: '2026-03-09T09:00' },
      '00',
      'Up',
      '3/9/2026 10:[00] AM',
    ],
    ['do nothing without the option', { ...day, stepWithArrows: false }, '9', 'Up', '3/[]9/2026'],
    ['do nothing in a read-only field', { ...day, readonly: true }, '9', 'Up', '3/[]9/2026'],
  ];
  for (const [name, inputs, at, keys, result] of cases) {
    it(name, async () => {
      const { press } = await render({ ...inputs });
      expect(await press(at, ...keys.split(' '))).toBe(result);
    });
  }

  it('give the app the value at once', async () => {
    const { press, host } = await render(day);
    await press('9', 'Up');
    expect<unknown>(host.value()).toBe('2026-03-10');
  });

  it('start from text that is still being typed', async () => {
    const { press, input } = await render({});
    input.value = 'mar 20';
    input.dispatchEvent(new Event('input'));
    expect(await press('20', 'Up')).toBe('3/[21]/2026');
  });
});

describe('Up and Down in a time field', () => {
  const cases: [name: string, inputs: object, at: string, keys: string, result: string][] = [
    ['step the hour over noon', { value: '2026-03-09T11:30' }, '11', 'Up', '[12]:30 PM'],
    [
      'stop at the latest time',
      { value: '2026-03-09T16:30', maxTime: '17:00' },
      '4',
      'Up Up',
      '[5]:00 PM',
    ],
    [
      'go to the next listed time',
      { value: '2026-03-09T09:00', listedOnly: true },
      '00',
      'Up',
      '9:[30] AM',
    ],
    [
      'step a time with no day',
      { value: '01:30', valueAdapter: isoTimeAdapter },
      '1',
      'Up',
      '[2]:30 AM',
    ],
  ];
  for (const [name, inputs, at, keys, result] of cases) {
    it(name, async () => {
      const { press } = await render({ ...inputs }, Timepicker);
      expect(await press(at, ...keys.split(' '))).toBe(result);
    });
  }

  it('stay on the value’s day at midnight', async () => {
    const { press, host } = await render({ value: '2026-03-09T23:30' }, Timepicker);
    await press('11', 'Up');
    expect<unknown>(host.value()).toBe('2026-03-09T00:30');
  });

  it('open the list of an empty field', async () => {
    const { press, host } = await render({}, Timepicker);
    await press('', 'Down');
    expect((host as Timepicker).isOpen()).toBeTrue();
  });
});

describe('Pasting into a date field', () => {
  it('takes a spreadsheet’s column as a list', async () => {
    const { input, host } = await render({ mode: 'multiple' });
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '1/5/2026\r\n1/9/2026\r\n');
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    expect<unknown>(host.value()).toEqual(['2026-01-05', '2026-01-09']);
  });

  it('takes two cells as a range', async () => {
    const { all, host } = await render({ mode: 'range', splitFields: true });
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '1/5/2026\t1/9/2026');
    all[0].dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    expect<unknown>(host.value()).toEqual({ start: '2026-01-05', end: '2026-01-09' });
  });

  for (const [name, inputs] of Object.entries({
    'two fields': {},
    'ends that are bound apart': { start: null, end: null },
    'fields that refuse it': { maxRangeLength: 2 },
  })) {
    it(`spreads a range over ${name}`, async () => {
      const { all, settle } = await render({ mode: 'range', splitFields: true, ...inputs });
      all[0].value = '3/4/2026 – 3/9/2026';
      all[0].dispatchEvent(new InputEvent('input', { inputType: 'insertFromPaste' }));
      await settle();
      expect(all.map(({ value }) => value)).toEqual(['3/4/2026', '3/9/2026']);
    });
  }
});
