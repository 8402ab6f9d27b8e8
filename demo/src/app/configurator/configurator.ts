import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { CopyButton } from '../copy-button';
import { Preferences } from '../preferences';
import { LOOK_OPTIONS } from '../switch-options';
import {
  allowedFlags,
  type Choices,
  commandOf,
  conflictOf,
  type Flag,
  FLAG_NAMES,
  FLAGS,
  type Mode,
  MODES,
  VALUE_TYPES,
  type ValueType,
} from './choices';
import { Preview } from './preview';

/** A form for the generator's options, with the picker and the command that they give. */
@Component({
  selector: 'app-configurator',
  imports: [CopyButton, FormsModule, Preview],
  templateUrl: './configurator.html',
  styleUrl: './configurator.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Configurator {
  protected readonly looks = LOOK_OPTIONS;
  protected readonly modes = MODES;
  protected readonly valueTypes = VALUE_TYPES;

  protected readonly look = inject(Preferences).look;
  protected readonly mode = signal<Mode>('single');
  protected readonly valueType = signal<ValueType>('date');
  /** A flag that the mode does not allow stays here, and returns with a mode that does. */
  private readonly wanted = signal<readonly Flag[]>([]);
  private readonly flags = computed(() => allowedFlags(this.mode(), this.wanted()));

  protected readonly choices = computed<Choices>(() => ({
    look: this.look(),
    mode: this.mode(),
    valueType: this.valueType(),
    flags: this.flags(),
  }));
  /** A line may break between these, and not at the hyphens inside them. */
  protected readonly commandWords = computed(() => commandOf(this.choices()).split(' '));
  protected readonly checkboxes = computed(() =>
    FLAG_NAMES.map((flag) => ({
      flag,
      label: FLAGS[flag],
      isOn: this.flags().includes(flag),
      conflict: conflictOf(flag, this.mode(), this.flags()),
    })),
  );

  protected toggle(flag: Flag): void {
    const flags = this.flags();
    this.wanted.set(flags.includes(flag) ? flags.filter((it) => it !== flag) : [...flags, flag]);
  }
}
