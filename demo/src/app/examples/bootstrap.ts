import { Component, computed, signal } from '@angular/core';
import { BootstrapPicker } from '../generated/bootstrap/bootstrap-picker/bootstrap-picker';
import { BootstrapTime } from '../generated/bootstrap/bootstrap-time/bootstrap-time';

@Component({
  selector: 'app-bootstrap',
  imports: [BootstrapPicker, BootstrapTime],
  template: `
    <div class="d-grid gap-3">
      <div>
        <label class="form-label" for="guest">Guest</label>
        <input class="form-control" id="guest" />
      </div>
      <app-bootstrap-picker label="Day" [(value)]="day" required />
      <app-bootstrap-time label="Time" [(value)]="time" minTime="17:00" />
    </div>
  `,
})
export class Bootstrap {
  protected readonly day = signal<string | null>(null);
  protected readonly time = signal<Date | null>(null);
  readonly value = computed(() => ({ day: this.day(), time: this.time() }));
}
