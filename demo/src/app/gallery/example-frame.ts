import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, DOCUMENT, inject, viewChild } from '@angular/core';
import { EXAMPLES, type LiveExample } from './examples';
import { Preferences } from './preferences';
import { valueIn } from './value-in';

const query = new URLSearchParams(location.search);

/** The example that the address asks to see alone, if any. */
export const FRAMED = EXAMPLES.find(({ id, framed }) => framed && id === query.get('example'));

/** A page of one example, since a design system's global styles would change the gallery. */
@Component({
  selector: 'app-root',
  imports: [NgComponentOutlet],
  template: `
    <main>
      <ng-container *ngComponentOutlet="example.component" />
      <p data-testid="value">{{ value() }}</p>
    </main>
  `,
  styles: `
    main {
      box-sizing: border-box;
      max-width: 26rem;
      padding: 1.5rem;
    }

    p {
      margin-top: 1.5rem;
      font: 0.8125rem/1.6 monospace;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExampleFrame {
  protected readonly example = FRAMED!;
  private readonly outlet = viewChild<NgComponentOutlet<LiveExample>>(NgComponentOutlet);
  protected readonly value = valueIn(this.outlet);

  constructor() {
    const preferences = inject(Preferences);
    preferences.locale.set(query.get('locale') ?? 'en-US');
    preferences.calendar.set(query.get('calendar') || undefined);

    const { head, documentElement } = inject(DOCUMENT);
    const theme = query.get('theme');
    const isDark =
      theme === 'Dark' ||
      (theme === 'System' && matchMedia('(prefers-color-scheme: dark)').matches);
    documentElement.style.colorScheme = isDark ? 'dark' : 'light';
    documentElement.classList.toggle('dark', isDark);
    documentElement.dataset['bsTheme'] = isDark ? 'dark' : 'light';
    head.querySelector('link[rel=stylesheet]')?.setAttribute('href', `${this.example.id}.css`);
  }
}
