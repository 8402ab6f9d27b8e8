import { FormControl, FormGroup, Validators } from '@angular/forms';
import { timeSlots } from 'smk-datepicker/time';

const march = (day: number) => new Date(2026, 2, day);
const date = () => new FormControl<Date | null>(null);

/** The controls of every look's page. Each state has one of the library's, and one of ours. */
export function createForm() {
  const form = new FormGroup({
    emptyText: new FormControl(''),
    empty: date(),
    filledText: new FormControl('3/12/2026'),
    filled: new FormControl(march(12)),
    invalidText: new FormControl('', Validators.required),
    invalid: new FormControl<Date | null>(null, Validators.required),
    disabledText: new FormControl({ value: '3/12/2026', disabled: true }),
    disabled: new FormControl({ value: march(12), disabled: true }),
    time: date(),
    visit: date(),
    from: date(),
    until: date(),
    own: date(),
    ownFrom: date(),
    ownUntil: date(),
  });
  form.controls.invalid.markAsTouched();
  form.controls.invalidText.markAsTouched();
  return form;
}

/** Slots with a lunch break. Those of 13 March never load. */
export const visitSlots = timeSlots({
  minTime: '09:00',
  maxTime: '17:00',
  venueTimeZone: 'Europe/Paris',
  unavailableTimes: { start: '12:00', end: '13:00', reason: 'Lunch' },
  timeAvailability: (day) =>
    day === '2026-03-13' ? Promise.reject(Error('offline')) : Promise.resolve([]),
});

export const STATES = ['empty', 'filled', 'invalid', 'disabled'] as const;
