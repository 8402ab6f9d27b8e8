import { Component, Directive, effect, signal, viewChild } from '@angular/core';
import {
  type AbstractControl,
  FormControl,
  FormGroup,
  FormsModule,
  NgForm,
  ReactiveFormsModule,
} from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { type FieldPart, SMK_DATEPICKER } from 'smk-datepicker';
import { SMK_PRESETS } from 'smk-datepicker/presets';
import { Datepicker } from '../../../templates/picker/datepicker';
import { DatepickerCalendar } from '../../../templates/picker/datepicker-calendar';
import type { Status } from './form-hosts.fixture';

type End = Date | null;

/** A page with a range whose ends are bound apart. */
@Directive()
export abstract class EndsHost {
  /** Whether the form was valid each time that it emitted, with its values then. */
  readonly emitted: { valid: boolean; start: End; end: End }[] = [];
  protected readonly april = {
    label: 'April',
    range: () => ({ start: '2026-04-01', end: '2026-04-30' }),
  };

  abstract read(): End[];
  abstract write(start: End, end: End): void;
  abstract status(part: FieldPart): Status;
}

const PRESET = '<button [smkPreset]="april">April</button>';

function whole(start: string, end: string) {
  return `
  <app-datepicker mode="range" splitFields minDate="2026-03-03">
    <smk-start ${start} />
    <smk-end ${end} />
    ${PRESET}
  </app-datepicker>`;
}

function attached(start: string, end: string) {
  return `
  <input [smkFor]="picker" smkPart="start" ${start} />
  <input [smkFor]="picker" smkPart="end" ${end} />
  <span smkDatepicker #picker="smkDatepicker" mode="range" minDate="2026-03-03">
    <button smkTrigger></button>
    @if (picker.controller.isOpen()) {
      <div smkPopup smkCalendar>${PRESET}<app-datepicker-calendar /></div>
    }
  </span>`;
}

const WHOLE = [Datepicker, SMK_DATEPICKER, SMK_PRESETS];
const ATTACHED = [DatepickerCalendar, SMK_DATEPICKER, SMK_PRESETS];

const statusOf = ({ dirty, touched, errors }: AbstractControl): Status => ({
  dirty,
  touched,
  errors: Object.keys(errors ?? {}),
});

@Directive()
abstract class Reactive extends EndsHost {
  protected readonly group = new FormGroup({
    start: new FormControl<End>(null),
    end: new FormControl<End>(null),
  });

  constructor() {
    super();
    const { group } = this;
    const { start, end } = group.controls;
    for (const control of [group, start, end] as AbstractControl[]) {
      control.valueChanges.subscribe(() =>
        this.emitted.push({ valid: group.valid, start: start.value, end: end.value }),
      );
    }
  }

  read = () => [this.group.controls.start.value, this.group.controls.end.value];
  write = (start: End, end: End) => this.group.setValue({ start, end });
  status = (part: FieldPart) => statusOf(this.group.controls[part]);
}

const REACTIVE = ['formControlName="start"', 'formControlName="end"'] as const;

@Component({
  imports: [WHOLE, ReactiveFormsModule],
  template: '<form [formGroup]="group">' + whole(REACTIVE[0], REACTIVE[1]) + '</form>',
})
class ReactiveWhole extends Reactive {}

@Component({
  imports: [ATTACHED, ReactiveFormsModule],
  template: '<form [formGroup]="group">' + attached(REACTIVE[0], REACTIVE[1]) + '</form>',
})
class ReactiveAttached extends Reactive {}

@Directive()
abstract class TemplateDriven extends EndsHost {
  protected readonly start = signal<End>(null);
  protected readonly end = signal<End>(null);
  private readonly form = viewChild.required(NgForm);

  read = () => [this.start(), this.end()];
  write = (start: End, end: End) => [this.start.set(start), this.end.set(end)];
  status = (part: FieldPart) => statusOf(this.form().controls[part]);

  protected heard(): void {
    const { controls, valid } = this.form();
    this.emitted.push({
      valid: !!valid,
      start: controls['start'].value,
      end: controls['end'].value,
    });
  }
}

const MODELS = [
  'name="start" [(ngModel)]="start" (ngModelChange)="heard()"',
  'name="end" [(ngModel)]="end" (ngModelChange)="heard()"',
] as const;

@Component({
  imports: [WHOLE, FormsModule],
  template: '<form>' + whole(MODELS[0], MODELS[1]) + '</form>',
})
class NgModelWhole extends TemplateDriven {}

@Component({
  imports: [ATTACHED, FormsModule],
  template: '<form>' + attached(MODELS[0], MODELS[1]) + '</form>',
})
class NgModelAttached extends TemplateDriven {}

@Directive()
abstract class Signals extends EndsHost {
  private readonly model = signal({ start: null as End, end: null as End });
  protected readonly form = form(this.model);

  constructor() {
    super();
    effect(() => this.emitted.push({ valid: this.form().valid(), ...this.model() }));
  }

  read = () => [this.model().start, this.model().end];
  write = (start: End, end: End) => this.model.set({ start, end });

  status(part: FieldPart): Status {
    const { dirty, touched, errors } = this.form[part]();
    return { dirty: dirty(), touched: touched(), errors: errors().map(({ kind }) => kind) };
  }
}

const FIELDS = ['[formField]="form.start"', '[formField]="form.end"'] as const;

@Component({ imports: [WHOLE, FormField], template: whole(FIELDS[0], FIELDS[1]) })
class SignalWhole extends Signals {}

@Component({ imports: [ATTACHED, FormField], template: attached(FIELDS[0], FIELDS[1]) })
class SignalAttached extends Signals {}

export const END_HOSTS = {
  'reactive forms, in a whole picker': ReactiveWhole,
  "reactive forms, on the app's inputs": ReactiveAttached,
  'ngModel, in a whole picker': NgModelWhole,
  "ngModel, on the app's inputs": NgModelAttached,
  'Signal Forms, in a whole picker': SignalWhole,
  "Signal Forms, on the app's inputs": SignalAttached,
};
