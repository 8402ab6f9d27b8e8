import { Component, computed, output, signal } from '@angular/core';

let formats: Record<'day' | 'month', Intl.DateTimeFormat> | undefined;

function format(kind: 'day' | 'month', date: Date): string {
  formats ??= {
    day: new Intl.DateTimeFormat('en-US', { dateStyle: 'full' }),
    month: new Intl.DateTimeFormat('en-US', { month: 'long', year: 'numeric' }),
  };
  return formats[kind].format(date);
}

/** The least that any picker must do: 42 labelled buttons, which are reused from month to month. */
@Component({
  selector: 'app-bare-grid',
  template: `
    <button type="button" class="trigger" (click)="open.set(!open())">Choose date</button>
    @if (open()) {
      <div role="dialog" aria-label="Choose date">
        <span aria-live="polite">{{ title() }}</span>
        <button type="button" class="next" (click)="offset.set(offset() + 1)">Next month</button>
        <table role="grid">
          @for (week of weeks(); track $index) {
            <tr>
              @for (day of week; track $index) {
                <td>
                  <button
                    type="button"
                    [attr.aria-label]="day.label"
                    (click)="picked.emit(day.date)"
                  >
                    {{ day.date.getDate() }}
                  </button>
                </td>
              }
            </tr>
          }
        </table>
      </div>
    }
  `,
})
export class BareGrid {
  readonly picked = output<Date>();

  protected readonly open = signal(false);
  protected readonly offset = signal(0);
  private readonly month = computed(() => {
    const now = new Date();
    return new Date(now.getFullYear(), now.getMonth() + this.offset());
  });
  protected readonly title = computed(() => format('month', this.month()));
  protected readonly weeks = computed(() => {
    const first = this.month();
    return Array.from({ length: 6 }, (_, row) =>
      Array.from({ length: 7 }, (_, column) => {
        const day = 1 - first.getDay() + row * 7 + column;
        const date = new Date(first.getFullYear(), first.getMonth(), day);
        return { date, label: format('day', date) };
      }),
    );
  });
}
