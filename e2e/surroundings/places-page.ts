import { Component, ViewEncapsulation } from '@angular/core';
import { Datepicker } from './datepicker/datepicker';

@Component({
  selector: 'app-shadow',
  imports: [Datepicker],
  template: '<app-datepicker id="shadow" today="2026-03-10" />',
  encapsulation: ViewEncapsulation.ShadowDom,
})
export class Shadow {}

@Component({
  imports: [Datepicker, Shadow],
  template: `
    <div class="clipped"><app-datepicker id="clipped" today="2026-03-10" /></div>
    <div class="clipped moved"><app-datepicker id="transformed" today="2026-03-10" /></div>
    <app-shadow />
    <div dir="rtl"><app-datepicker id="rtl" today="2026-03-10" /></div>
    <app-datepicker id="wide" months="3" today="2026-03-10" />
    <app-datepicker id="corner" months="2" today="2026-03-10" />
    <button (click)="dialog.showModal()">Open dialog</button>
    <dialog #dialog><app-datepicker id="modal" today="2026-03-10" /></dialog>
  `,
  styles: `
    :host {
      display: block;
      min-height: 200vh;
    }
    .clipped {
      height: 3rem;
      overflow: hidden;
    }
    .moved {
      margin-right: 2rem;
      transform: translate(2rem, 0.5rem);
    }
    #corner {
      position: fixed;
      right: 0;
      bottom: 0;
    }
  `,
})
export default class PlacesPage {}
