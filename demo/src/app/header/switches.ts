import { ChangeDetectionStrategy, Component, inject, type WritableSignal } from '@angular/core';
import { Preferences } from '../preferences';
import { CALENDARS, LOCALES, LOOK_OPTIONS, THEMES } from '../switch-options';

interface Switch {
  readonly label: string;
  readonly options: readonly { id: string; name: string }[];
  readonly value: WritableSignal<string>;
}

/** The selects that change every example of the site. */
@Component({
  selector: 'app-switches',
  template: `
    @for (switch of switches; track switch.label) {
      @let id = 'switch-' + switch.label.toLowerCase();
      <label [for]="id">{{ switch.label }}</label>
      <select #select [id]="id" (change)="switch.value.set(select.value)">
        @for (option of switch.options; track option.id) {
          <option [value]="option.id" [selected]="option.id === switch.value()">
            {{ option.name }}
          </option>
        }
      </select>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Switches {
  private readonly preferences = inject(Preferences);
  protected readonly switches: readonly Switch[] = [
    { label: 'Look', options: LOOK_OPTIONS, value: this.preferences.look },
    { label: 'Locale', options: LOCALES, value: this.preferences.locale },
    { label: 'Calendar', options: CALENDARS, value: this.preferences.calendarId },
    { label: 'Theme', options: THEMES, value: this.preferences.theme },
  ];
}
