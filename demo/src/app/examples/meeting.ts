import { Component, signal } from '@angular/core';
import { MeetingPicker } from '../generated/plain/meeting-picker/meeting-picker';

@Component({
  selector: 'app-meeting',
  imports: [MeetingPicker],
  template: `
    <app-meeting-picker
      label="New York"
      timeZone="America/New_York"
      [(value)]="value"
    />
    <app-meeting-picker
      label="Berlin"
      timeZone="Europe/Berlin"
      [(value)]="value"
    />
    <app-meeting-picker label="Tokyo" timeZone="Asia/Tokyo" [(value)]="value" />
  `,
})
export class Meeting {
  readonly value = signal<Date | null>(
    new Date(new Date().setUTCHours(14, 0, 0, 0)),
  );
}
