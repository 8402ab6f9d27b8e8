import { Component } from '@angular/core';
import { Datepicker } from './datepicker/datepicker';

@Component({
  imports: [Datepicker],
  template: `
    <link rel="stylesheet" href="/bootstrap.css" />
    <form class="card card-body overflow-hidden m-3 gap-3">
      <div>
        <label class="form-label" for="title">Title</label>
        <input class="form-control" id="title" />
      </div>
      <div>
        <label class="form-label" for="due">Due</label>
        <app-datepicker class="w-100" inputId="due" today="2026-03-10" showToday />
      </div>
    </form>
  `,
})
export default class BootstrapPage {}
