import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { CopyButton } from '../copy-button';
import { LOOKS } from '../looks';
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
  isName,
  MODES,
  VALUE_TYPES,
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
  /** The address keeps the choices, so that they survive a reload and can be shared. */
  private readonly query = new URLSearchParams(location.search);
  protected readonly name = signal(this.query.get('name') ?? '');
  protected readonly mode = signal(this.asked('mode', MODES)[0] ?? 'single');
  protected readonly valueType = signal(this.asked('value-type', VALUE_TYPES)[0] ?? 'date');
  /** A flag that the mode does not allow stays here, and returns with a mode that does. */
  private readonly wanted = signal<readonly Flag[]>(this.asked('with', FLAG_NAMES));
  private readonly flags = computed(() => allowedFlags(this.mode(), this.wanted()));

  protected readonly choices = computed<Choices>(() => ({
    look: this.look(),
    mode: this.mode(),
    valueType: this.valueType(),
    flags: this.flags(),
  }));
  private readonly validName = computed(() =>
    isName(this.name().trim()) ? this.name().trim() : '',
  );
  protected readonly hasBadName = computed(() => this.name().trim() !== this.validName());
  /** A line may break between these, and not at the hyphens inside them. */
  protected readonly commandWords = computed(() =>
    commandOf(this.choices(), this.validName()).split(' '),
  );
  protected readonly checkboxes = computed(() =>
    FLAG_NAMES.map((flag) => ({
      flag,
      label: FLAGS[flag],
      isOn: this.flags().includes(flag),
      conflict: conflictOf(flag, this.mode(), this.flags()),
    })),
  );

  constructor() {
    this.look.set(this.asked('look', LOOKS)[0] ?? this.look());
    effect(() => {
      const { look, mode, valueType, flags } = this.choices();
      const query = new URLSearchParams({ look, mode, 'value-type': valueType });
      for (const flag of flags) query.append('with', flag);
      if (this.validName()) query.set('name', this.validName());
      history.replaceState(null, '', `?${query}${location.hash}`);
    });
  }

  /** Those of the options that the address has under a key. */
  private asked<Option extends string>(key: string, options: readonly Option[]): Option[] {
    return options.filter((option) => this.query.getAll(key).includes(option));
  }

  protected toggle(flag: Flag): void {
    const flags = this.flags();
    this.wanted.set(flags.includes(flag) ? flags.filter((it) => it !== flag) : [...flags, flag]);
  }
}
