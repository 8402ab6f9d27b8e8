import { Component, signal } from '@angular/core';
import { timeSlots } from 'smk-datepicker/time';
import { VisitPicker } from '../generated/plain/visit-picker/visit-picker';

/** Stands in for a server: each day has one booking. */
async function bookingsOn(day: string) {
  await new Promise((resolve) => setTimeout(resolve, 400));
  const hour = 13 + (Number(day.slice(-2)) % 3);
  return [{ start: `${day}T${hour}:00`, end: `${day}T${hour}:45` }];
}

@Component({
  selector: 'app-appointment',
  imports: [VisitPicker],
  template: `
    <app-visit-picker label="Video call" [time]="slots" [(value)]="value" />
  `,
})
export class Appointment {
  readonly value = signal<Date | null>(null);

  protected readonly slots = timeSlots({
    venueTimeZone: 'Europe/London',
    minTime: '09:00',
    maxTime: '17:00',
    duration: 30,
    unavailableTimes: [
      { start: '12:00', end: '13:00', reason: 'Lunch break' },
      { days: { weekdays: [0, 6] } },
    ],
    timeAvailability: bookingsOn,
  });
}
