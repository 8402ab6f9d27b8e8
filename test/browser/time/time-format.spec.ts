import { ErrorHandler } from '@angular/core';
import { timeSupport } from 'smk-datepicker/time';
import { renderField, renderTimed } from './time.fixture';

const value = '2026-03-12T14:05:09-04:00';

describe('timeFormat', () => {
  for (const [timeFormat, text] of [
    ['HH:mm', '14:05'],
    ['hh:mm a', '02:05 PM'],
    ["H'h'mm", '14h05'],
    ['HH.mm.ss', '14.05.09'],
    [{ hour: '2-digit', minute: '2-digit', hourCycle: 'h23' }, '14:05'],
  ] as const) {
    it(`shows ${text}, and reads that again`, async () => {
      const { field, changes } = await renderField({ timeFormat, value });
      expect(await field.getText()).toBe(text);

      await field.enterText('9:00');
      await field.enterText(text);
      expect(changes.at(-1)).toContain('T14:05');
    });
  }

  it('prints the list', async () => {
    const { field } = await renderField({ timeFormat: 'HH:mm', interval: '12h' });
    expect(await field.getOptions()).toEqual(['00:00', '12:00']);
  });

  it("prints a picker's text", async () => {
    const { picker } = await renderTimed({ time: timeSupport({ timeFormat: 'HH:mm' }) }, value);
    expect(await picker.getText()).toBe('3/12/2026 14:05');
  });

  for (const timeFormat of ['hh:mm', 'HH', 'yyyy HH:mm', { hour: 'wrong' }]) {
    it(`reports ${JSON.stringify(timeFormat)}, which could not be typed again`, async () => {
      const handleError = jasmine.createSpy<(error: Error) => void>();
      const { field } = await renderField(
        { timeFormat, value },
        { provide: ErrorHandler, useValue: { handleError } },
      );
      expect(await field.getText()).toBe('2:05 PM');
      expect(handleError.calls.mostRecent().args[0].message).toContain('timeFormat');
    });
  }
});
