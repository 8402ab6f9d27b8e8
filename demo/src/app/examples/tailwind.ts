import { Component, computed, signal } from '@angular/core';
import { TailwindPicker } from '../generated/tailwind/tailwind-picker/tailwind-picker';

@Component({
  selector: 'app-tailwind',
  imports: [TailwindPicker],
  template: `
    <div class="grid grid-cols-1 gap-4">
      <label class="grid gap-1">
        <span class="text-sm font-medium">Destination</span>
        <input
          class="w-full rounded-md border border-gray-500 px-3 py-2 dark:bg-gray-900"
        />
      </label>
      <app-tailwind-picker
        label="Trip"
        splitFields
        [(start)]="start"
        [(end)]="end"
      />
    </div>
  `,
})
export class Tailwind {
  protected readonly start = signal<string | null>(null);
  protected readonly end = signal<string | null>(null);
  readonly value = computed(() => ({ start: this.start(), end: this.end() }));
}
