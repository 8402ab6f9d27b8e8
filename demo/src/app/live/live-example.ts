import { NgComponentOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  isSignal,
  resource,
  signal,
  type Signal,
  viewChild,
} from '@angular/core';
import { EXAMPLES } from '../generated/examples';
import { LOOK_NAMES } from '../looks';
import { Preferences } from '../preferences';
import { loadComponent } from './load-component';
import { Stage } from './stage';
import { ValueLine } from './value-line';

/** Runs the example that `data-example` names. If it has a `value` signal, that is shown too. */
@Component({
  selector: 'app-live-example',
  imports: [NgComponentOutlet, Stage, ValueLine],
  template: `
    @if (example.hasValue()) {
      @let look = example.value().look;
      @if (look !== wantedLook()) {
        <p class="look-note">This example has only the {{ lookNames[look] }} look.</p>
      }
      <app-stage [look]="look">
        <ng-container *ngComponentOutlet="example.value().component" />
      </app-stage>
      @if (value(); as value) {
        <app-value-line [value]="value()" />
      }
    } @else if (example.error()) {
      <p class="look-note" role="alert">The example could not be loaded. Reload the page.</p>
    }
  `,
  host: { '[attr.aria-busy]': 'example.isLoading()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LiveExample {
  private readonly id =
    inject<ElementRef<HTMLElement>>(ElementRef).nativeElement.dataset['example'];
  protected readonly lookNames = LOOK_NAMES;
  protected readonly wantedLook = inject(Preferences).look;
  protected readonly example = resource({
    params: this.wantedLook,
    loader: ({ params: look }) => loadComponent(EXAMPLES[this.id!], look),
  });

  private readonly outlet = viewChild<NgComponentOutlet<{ value?: unknown }>>(NgComponentOutlet);
  protected readonly value = signal<Signal<unknown> | undefined>(undefined);

  constructor() {
    afterRenderEffect(() => {
      const value = this.outlet()?.componentInstance?.value;
      this.value.set(isSignal(value) ? value : undefined);
    });
  }
}
