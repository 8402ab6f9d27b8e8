import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ExampleCard } from './example-card';
import { EXAMPLES } from './examples';
import { CALENDARS, LOCALES, Preferences, THEMES } from './preferences';

/** The page: the switches, a table of contents and every example. */
@Component({
  selector: 'app-root',
  imports: [ExampleCard],
  templateUrl: './gallery.html',
  styleUrl: './gallery.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Gallery {
  protected readonly preferences = inject(Preferences);
  protected readonly examples = EXAMPLES;
  protected readonly locales = LOCALES;
  protected readonly calendars = CALENDARS;
  protected readonly themes = THEMES;
}
