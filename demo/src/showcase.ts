import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideDatepicker } from 'smk-datepicker';
import { Datepicker } from './app/generated/datepicker/datepicker';
import { ReportPicker } from './app/generated/report-picker/report-picker';

/** The scene of the README's picture, which screenshot.ts takes. */
@Component({
  selector: 'app-root',
  imports: [Datepicker, ReportPicker],
  template: `
    <app-report-picker label="Report period" months="2" requireApply />
    <div>
      <app-datepicker label="Due date" value="2026-04-23" />
      <app-datepicker aria-label="Due date" value="2026-04-23" inline showToday showClear />
    </div>
  `,
  styles: `
    :host {
      display: flex;
      align-items: flex-start;
      justify-content: space-between;
      padding: 2rem 2.5rem;
    }
    div {
      display: grid;
      gap: 0.25rem;
    }
  `,
})
class Showcase {}

bootstrapApplication(Showcase, {
  providers: [provideDatepicker({ today: '2026-04-15', format: { dateStyle: 'medium' } })],
}).catch((error) => console.error(error));
