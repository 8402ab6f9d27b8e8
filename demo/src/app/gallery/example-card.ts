import { NgComponentOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  resource,
  viewChild,
} from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import commands from '../commands.json';
import type { Example, LiveExample } from './examples';
import { Preferences } from './preferences';
import { SourceCode } from './source-code';
import { valueIn } from './value-in';

/** One example with its live value, beside its commands and its source. */
@Component({
  selector: 'app-example-card',
  imports: [NgComponentOutlet, SourceCode],
  templateUrl: './example-card.html',
  styleUrl: './example-card.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExampleCard {
  readonly example = input.required<Example>();

  private readonly outlet = viewChild<NgComponentOutlet<LiveExample>>(NgComponentOutlet);
  protected readonly value = valueIn(this.outlet);

  private readonly preferences = inject(Preferences);
  private readonly sanitizer = inject(DomSanitizer);
  protected readonly frameUrl = computed(() => {
    const { locale, calendar, theme } = this.preferences;
    const query = new URLSearchParams({
      example: this.example().id,
      locale: locale(),
      calendar: calendar() ?? '',
      theme: theme(),
    });
    return this.sanitizer.bypassSecurityTrustResourceUrl(`?${query}`);
  });

  protected readonly source = resource({
    params: () => this.example().id,
    // The bundler takes each example's file a second time, as text.
    loader: async ({ params: id }): Promise<string> =>
      (await import(`../examples/${id}.ts`, { with: { loader: 'text' } })).default,
    defaultValue: '',
  });

  /** The commands that make what the source imports. */
  protected readonly commands = computed(() =>
    Object.entries(commands)
      .filter(([name]) => this.source.value().includes(`'../generated/${name}`))
      .map(([, command]) => command),
  );
}
