import { NgComponentOutlet } from '@angular/common';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  resource,
  signal,
  viewChild,
} from '@angular/core';
import commands from '../commands.json';
import type { Example, LiveExample } from './examples';
import { printValue } from './print-value';
import { SourceCode } from './source-code';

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

  private readonly outlet = viewChild.required<NgComponentOutlet<LiveExample>>(NgComponentOutlet);
  private readonly live = signal<LiveExample | null>(null);
  protected readonly value = computed(() => printValue(this.live()?.value() ?? null));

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

  constructor() {
    afterNextRender(() => this.live.set(this.outlet().componentInstance));
  }
}
