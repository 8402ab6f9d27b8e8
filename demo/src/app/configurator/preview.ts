import {
  ChangeDetectionStrategy,
  Component,
  effect,
  input,
  inputBinding,
  outputBinding,
  resource,
  signal,
  untracked,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import { SmkFor } from 'smk-datepicker';
import { SMK_MATERIAL } from 'smk-datepicker/material';
import { PREVIEWS } from '../generated/previews';
import { loadComponent } from '../live/load-component';
import { Stage } from '../live/stage';
import { ValueLine } from '../live/value-line';
import { ADAPTERS } from './adapters';
import { type Choices, previewNameOf } from './choices';

type Picker = ReturnType<SmkFor['smkFor']>;

/** The picker that a set of choices generates, and its value. */
@Component({
  selector: 'app-preview',
  imports: [MatInputModule, SMK_MATERIAL, SmkFor, Stage, ValueLine],
  templateUrl: './preview.html',
  host: { '[attr.aria-busy]': 'parts.isLoading()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Preview {
  readonly choices = input.required<Choices>();

  protected readonly parts = resource({
    params: this.choices,
    loader: async ({ params: choices }) => {
      const { look, mode, valueType, flags } = choices;
      const [{ component }, valueAdapter] = await Promise.all([
        loadComponent(PREVIEWS[previewNameOf(choices)], look),
        ADAPTERS[valueType](flags.includes('time') || flags.includes('slots')),
      ]);
      const isAttached = flags.includes('attach');
      const inputs = { mode, valueAdapter, ...(!isAttached && { label: 'Date' }) };
      return { look, component, inputs, isAttached };
    },
  });

  private readonly place = viewChild('place', { read: ViewContainerRef });
  protected readonly picker = signal<Picker>(null);
  protected readonly value = signal<unknown>(null);

  constructor() {
    effect((onCleanup) => {
      const place = this.place();
      if (!place || !this.parts.hasValue()) return;
      const { component, inputs } = this.parts.value();
      const bindings = [
        ...Object.entries(inputs).map(([name, value]) => inputBinding(name, () => value)),
        outputBinding('valueChange', (value) => this.value.set(value)),
      ];
      const created = untracked(() => place.createComponent(component, { bindings }));
      this.picker.set(created.instance as Picker);
      onCleanup(() => {
        this.picker.set(null);
        this.value.set(null);
        created.destroy();
      });
    });
  }
}
