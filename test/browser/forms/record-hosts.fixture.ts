import {
  Component,
  computed,
  Directive,
  effect,
  ErrorHandler,
  inject,
  InjectionToken,
  signal,
  type Type,
  untracked,
  viewChild,
} from '@angular/core';
import { FormControl, FormsModule, NgModel, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { Datepicker } from '../../../templates/picker/datepicker';
import { Timepicker } from '../../../templates/timepicker/timepicker';
import { type Field, plainSpaces } from './fields.fixture';
import { create } from './page.fixture';

export type Due = Date | null;

/** How a page of records starts. */
export interface Setup {
  readonly field: Field;
  /** The first record's value. */
  readonly value?: Due;
  /** Whether a store hears each change, and writes it back when the spec calls `echo()`. */
  readonly store?: boolean;
}
const SETUP = new InjectionToken<Setup>('SETUP');

/** A page that shows one of two records in the same field, as a master and detail page does. */
@Directive()
abstract class RecordsHost {
  protected readonly setup = inject(SETUP);
  protected readonly first: Due[] = [this.setup.value ?? null, null];
  /** The index of the record that the field is bound to. */
  readonly shown = signal(0);
  readonly limits = [signal<string | null>(null), signal<string | null>(null)];
  /** What the field's output and the form's change event have emitted. */
  readonly emitted: unknown[] = [];
  /** What the store has heard and not yet written back, oldest first. */
  readonly echoes: Due[] = [];

  abstract read(index?: number): Due;
  /** Writes to the record that is shown. */
  abstract write(value: Due): void;
  /** The keys of a control's errors, or `undefined` without a form. */
  abstract errors(index?: number): string[] | undefined;
  /** Resets the shown control. Without a form there is no such thing. */
  reset?(): void;

  /** Lets the store write back its oldest value, as a copy. */
  echo(): void {
    const value = this.echoes.shift();
    if (value !== undefined) this.write(value && new Date(value));
  }

  protected heard(value: Due): void {
    this.emitted.push(value);
    if (this.setup.store) this.echoes.push(value);
  }
}

function template(binding: string) {
  return `
    @if (setup.field.name === 'date picker') {
      <app-datepicker [minDate]="limits[shown()]()" ${binding} />
    } @else {
      <app-timepicker [minTime]="limits[shown()]()" ${binding} />
    }`;
}

/** A binding with an input and an output. With a store, the record changes only by its echoes. */
@Directive()
abstract class InAndOut extends RecordsHost {
  protected readonly records = this.first.map((value) => signal(value));
  read = (index = this.shown()) => this.records[index]();
  write = (value: Due) => this.records[this.shown()].set(value);

  protected changed(value: Due): void {
    this.heard(value);
    if (!this.setup.store) this.write(value);
  }
}

@Component({
  imports: [Datepicker, Timepicker],
  template: template('[value]="records[shown()]()" (valueChange)="changed($event)"'),
})
class ValueRecords extends InAndOut {
  errors = () => undefined;
}

@Component({
  imports: [Datepicker, Timepicker, FormsModule],
  template: template(
    '[ngModel]="records[shown()]()" (ngModelChange)="changed($event)" (valueChange)="emitted.push($event)"',
  ),
})
class NgModelRecords extends InAndOut {
  private readonly model = viewChild.required(NgModel);
  errors = () => Object.keys(this.model().errors ?? {});

  override reset(): void {
    this.model().reset();
    this.write(null);
  }
}

@Component({
  imports: [Datepicker, Timepicker, ReactiveFormsModule],
  template: template('[formControl]="controls[shown()]" (valueChange)="emitted.push($event)"'),
})
class ReactiveRecords extends RecordsHost {
  protected readonly controls = this.first.map((value) => new FormControl(value));
  #writing = false;

  constructor() {
    super();
    for (const { valueChanges } of this.controls) {
      valueChanges.subscribe((value) => this.#writing || this.heard(value));
    }
  }

  read = (index = this.shown()) => this.controls[index].value;
  write = (value: Due) => this.#byApp((control) => control.setValue(value));
  errors = (index = this.shown()) => Object.keys(this.controls[index].errors ?? {});
  override reset = () => this.#byApp((control) => control.reset());

  #byApp(change: (control: FormControl<Due>) => void) {
    this.#writing = true;
    change(this.controls[this.shown()]);
    this.#writing = false;
  }
}

@Component({
  imports: [Datepicker, Timepicker, FormField],
  template: template('[formField]="due()" (valueChange)="emitted.push($event)"'),
})
class SignalRecords extends RecordsHost {
  private readonly model = signal(this.first.map((due) => ({ due })));
  private readonly form = form(this.model);
  protected readonly due = computed(() => this.form[this.shown()].due);
  #known = this.model();

  constructor() {
    super();
    effect(() => {
      const model = this.model();
      untracked(() => model === this.#known || this.heard(this.read()));
      this.#known = model;
    });
  }

  read = (index = this.shown()) => this.model()[index].due;
  write = (value: Due) => this.#byApp(() => this.due()().value.set(value));
  override reset = () => this.#byApp(() => this.due()().reset(null));

  errors(index = this.shown()) {
    const errors = this.form[index].due().errors();
    return errors.map(({ kind }) => kind);
  }

  #byApp(change: () => void) {
    change();
    this.#known = this.model();
  }
}

/** The bindings in which each record has a control or a field of its own. */
export const CONTROL_PER_RECORD: Record<string, Type<RecordsHost>> = {
  '[formControl]': ReactiveRecords,
  '[formField]': SignalRecords,
};
export const RECORD_BINDINGS: Record<string, Type<RecordsHost>> = {
  '[(value)]': ValueRecords,
  ngModel: NgModelRecords,
  ...CONTROL_PER_RECORD,
};

/** Draws a page of records. `faults` gets what reaches Angular's `ErrorHandler`. */
export async function openRecords(type: Type<RecordsHost>, setup: Setup) {
  const faults: unknown[] = [];
  const page = create(
    type,
    { provide: SETUP, useValue: setup },
    { provide: ErrorHandler, useValue: { handleError: (fault: unknown) => faults.push(fault) } },
  );
  await page.settle();
  const input = page.root.querySelector('input')!;

  return {
    ...page,
    faults,
    harness: await setup.field.harness(page.loader),
    text: () => plainSpaces(input.value),
    /** Selects the text and types over it. Each key adds to what the field holds by then. */
    async typeOver(text: string, afterKey?: () => unknown) {
      input.focus();
      for (const [index, key] of [...text].entries()) {
        input.value = (index ? input.value : '') + key;
        input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
        await page.settle();
        await afterKey?.();
        await page.settle();
      }
    },
    /** Does something in the app, and waits for the page. */
    async app(change: () => unknown) {
      change();
      await page.settle();
    },
  };
}
