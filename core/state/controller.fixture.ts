import { ErrorHandler, Injector, type Provider } from '@angular/core';
import { isoAdapter } from '../adapters/iso.js';
import type { AnyDatepickerMode } from '../engine/modes/mode.js';
import type { OpenRangeOption } from '../engine/value/open-range.js';
import { createDatepickerController } from './create-datepicker-controller.js';
import type { ControllerOptions } from './options/datepicker-options.js';

/** A controller with ISO values on 10 March 2026, and a record of what it reports. */
export function pickerWith<
  M extends AnyDatepickerMode = 'single',
  O extends OpenRangeOption = false,
>(options: ControllerOptions<M, string, O> = {}, providers: Provider[] = []) {
  const changes: unknown[] = [];
  const errors: string[] = [];
  const handleError = (error: Error) => errors.push(error.message);
  const picker = createDatepickerController<M, string, O>(
    {
      locale: 'en-US',
      today: '2026-03-10',
      valueAdapter: isoAdapter,
      onValueChange: (value) => changes.push(value),
      ...options,
    },
    Injector.create({
      providers: [{ provide: ErrorHandler, useValue: { handleError } }, ...providers],
    }),
  );
  const { calendar, field } = picker;

  const cell = (day: string) => {
    const found = calendar.cellOf(day);
    if (!found) throw new Error(`${day} is not in view.`);
    return found;
  };
  return {
    picker,
    calendar,
    changes,
    errors,
    cell,
    cells: () =>
      calendar
        .grids()
        .flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.flatMap((cell) => cell ?? []))),
    click: (...days: string[]) => days.forEach((day) => calendar.activate(cell(day))),
    /** Presses a chord such as `Shift+PageUp` in the grid. */
    press: (chord: string, rightToLeft = false) =>
      calendar.handleKey(
        {
          key: chord.split('+').at(-1),
          code: '',
          shiftKey: chord.includes('Shift+'),
          altKey: chord.includes('Alt+'),
          ctrlKey: chord.includes('Control+'),
        } as KeyboardEvent,
        rightToLeft,
      ),
    /** Types a text and leaves the field. */
    enter(text: string, part?: 'start' | 'end') {
      field.type(text, part);
      field.finish();
    },
  };
}

/** A day of March 2026. */
export const march = (day: number) => `2026-03-${String(day).padStart(2, '0')}`;
