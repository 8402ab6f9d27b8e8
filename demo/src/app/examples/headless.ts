import { Component, signal } from '@angular/core';
import {
  SmkCalendar,
  SmkCell,
  SmkDatepicker,
  SmkGrid,
  SmkPageButton,
} from 'smk-datepicker';

@Component({
  selector: 'app-headless',
  imports: [SmkCalendar, SmkCell, SmkDatepicker, SmkGrid, SmkPageButton],
  template: `
    <div
      #picker="smkDatepicker"
      smkDatepicker
      inline
      fixedWeeks
      [(value)]="value"
    >
      @let calendar = picker.controller.calendar;
      <div smkCalendar class="poster">
        <div class="top">
          <strong aria-live="polite">{{ calendar.label() }}</strong>
          <button smkPrev>↑</button>
          <button smkNext>↓</button>
        </div>
        @for (grid of calendar.grids(); track $index) {
          <div [smkGrid]="grid">
            <div role="row">
              @for (weekday of grid.weekdays; track $index) {
                <small role="columnheader" [attr.aria-label]="weekday.name">
                  {{ weekday.text }}
                </small>
              }
            </div>
            @for (row of grid.rows; track $index) {
              <div role="row">
                @for (cell of row.cells; track $index) {
                  <span [smkCell]="cell">{{ cell?.text }}</span>
                }
              </div>
            }
          </div>
        }
      </div>
    </div>
  `,
  styleUrl: './headless.css',
})
export class Headless {
  readonly value = signal<Date | null>(null);
}
