import { Component, Directive, inject, InjectionToken, signal, viewChild } from '@angular/core';
import {
  FormControl,
  FormGroup,
  FormsModule,
  NgForm,
  NgModel,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { disabled, form, FormField, required } from '@angular/forms/signals';
import {
  SmkCalendar,
  SmkDatepicker,
  SmkError,
  SmkFor,
  SmkInput,
  SmkInputControl,
  SmkPopup,
  SmkTrigger,
} from 'smk-datepicker';
import { Datepicker } from '../../../templates/picker/datepicker';
import { DatepickerCalendar } from '../../../templates/picker/datepicker-calendar';
import type { Kind, Value } from './samples.fixture';

/** How a host starts. */
export interface Start {
  readonly kind: Kind;
  readonly value?: unknown;
  readonly disabled?: boolean;
  readonly required?: boolean;
  readonly updateOn?: 'blur' | 'submit';
}
export const START = new InjectionToken<Start>('START');

/** What a form knows of its control. */
export interface Status {
  readonly dirty: boolean;
  readonly touched: boolean;
  readonly errors: string[];
}

/** A page with one picker, which every way of binding lets a spec drive alike. */
@Directive()
export abstract class FormHost {
  protected readonly start = inject(START);
  protected readonly kind = this.start.kind;
  protected readonly first = (this.start.value ?? null) as Value;
  protected readonly locked = signal(!!this.start.disabled);
  readonly minDate = signal<string | null>(null);
  readonly changes: unknown[] = [];
  onSubmit?: () => void;

  abstract read(): unknown;
  abstract write(value: unknown): void;

  setDisabled(locked: boolean): void {
    this.locked.set(locked);
  }
}

/** A host whose binding is a form control. */
export interface ControlHost extends FormHost {
  status(): Status;
  reset(): void;
  touch(): void;
}

const HEADLESS = [
  DatepickerCalendar,
  SmkCalendar,
  SmkDatepicker,
  SmkError,
  SmkInput,
  SmkInputControl,
  SmkPopup,
  SmkTrigger,
];
const INPUTS = `[mode]="kind.mode" [time]="kind.time" [minDate]="minDate()" (valueChange)="changes.push($event)"`;
const SUBMIT = `(submit)="$event.preventDefault(); onSubmit?.()"`;

function onHost(binding: string, group = '') {
  return `<form novalidate ${group} ${SUBMIT}><app-datepicker ${INPUTS} ${binding} /></form>`;
}

function onInput(binding: string, group = '') {
  return `
    <form novalidate ${group} ${SUBMIT}>
      <div smkDatepicker #picker="smkDatepicker" ${INPUTS}>
        <input smkInput ${binding} />
        <button smkTrigger></button>
        @if (picker.controller.isOpen()) {
          <div smkPopup smkCalendar><app-datepicker-calendar /></div>
        }
        <p smkError></p>
      </div>
    </form>`;
}

const ATTACHED = [DatepickerCalendar, SmkCalendar, SmkDatepicker, SmkFor, SmkPopup, SmkTrigger];

function onOwnInput(binding: string, group = '') {
  return `
    <form novalidate ${group} ${SUBMIT}>
      <input #own="smkFor" [smkFor]="picker" ${binding} />
      <span smkDatepicker #picker="smkDatepicker" ${INPUTS}>
        <button smkTrigger></button>
        @if (picker.controller.isOpen()) {
          <div smkPopup smkCalendar><app-datepicker-calendar /></div>
        }
      </span>
      <p data-slot="error">{{ own.error() }}</p>
    </form>`;
}

const statusOf = ({ dirty, touched, errors }: FormControl): Status => ({
  dirty,
  touched,
  errors: Object.keys(errors ?? {}).sort(),
});

@Component({
  imports: [Datepicker],
  template: onHost('[(value)]="due" [disabled]="locked()" [required]="start.required"'),
})
class ValueHost extends FormHost {
  protected readonly due = signal(this.first);
  read = () => this.due();
  write = (value: unknown) => this.due.set(value as Value);
}

@Component({
  imports: [ATTACHED],
  template: onOwnInput('[(value)]="due" [disabled]="locked()" [required]="start.required"'),
})
class ValueOwnInput extends ValueHost {}

@Directive()
export abstract class TemplateDriven extends FormHost implements ControlHost {
  protected readonly due = signal(this.first);
  protected readonly options = { updateOn: this.start.updateOn };
  private readonly form = viewChild.required(NgForm);
  private readonly model = viewChild.required(NgModel);
  read = () => this.due();
  write = (value: unknown) => this.due.set(value as Value);
  status = () => statusOf(this.model().control);
  reset = () => this.form().resetForm();
  touch = () => this.form().control.markAllAsTouched();
}

export const NG_MODEL = `name="due" [(ngModel)]="due" [ngModelOptions]="options" [disabled]="locked()" [required]="!!start.required"`;

@Component({ imports: [Datepicker, FormsModule], template: onHost(NG_MODEL) })
class NgModelHost extends TemplateDriven {}

@Component({ imports: [HEADLESS, FormsModule], template: onInput(NG_MODEL) })
class NgModelInput extends TemplateDriven {}

@Component({ imports: [ATTACHED, FormsModule], template: onOwnInput(NG_MODEL) })
class NgModelOwnInput extends TemplateDriven {}

@Directive()
export abstract class Reactive extends FormHost implements ControlHost {
  readonly due = new FormControl<unknown>(
    { value: this.first, disabled: this.locked() },
    { validators: this.start.required ? Validators.required : [], updateOn: this.start.updateOn },
  );
  protected readonly group = new FormGroup({ due: this.due });
  read = () => this.due.value;
  write = (value: unknown) => this.due.setValue(value);
  status = () => statusOf(this.due);
  reset = () => this.group.reset();
  touch = () => this.group.markAllAsTouched();
  override setDisabled = (locked: boolean) => (locked ? this.due.disable() : this.due.enable());
}

@Component({
  imports: [Datepicker, ReactiveFormsModule],
  template: onHost('formControlName="due"', '[formGroup]="group"'),
})
class ReactiveHost extends Reactive {}

@Component({
  imports: [HEADLESS, ReactiveFormsModule],
  template: onInput('formControlName="due"', '[formGroup]="group"'),
})
class ReactiveInput extends Reactive {}

@Component({
  imports: [ATTACHED, ReactiveFormsModule],
  template: onOwnInput('formControlName="due"', '[formGroup]="group"'),
})
class ReactiveOwnInput extends Reactive {}

@Directive()
export abstract class Signals extends FormHost implements ControlHost {
  private readonly model = signal({ due: this.first });
  protected readonly form = form(this.model, ({ due }) => {
    disabled(due, () => this.locked());
    if (this.start.required) required(due);
  });
  read = () => this.model().due;
  write = (value: unknown) => this.model.set({ due: value as Value });
  reset = () => this.form().reset({ due: null });
  touch = () => this.form.due().markAsTouched();

  status(): Status {
    const { dirty, touched, errors } = this.form.due();
    const kinds = errors().map(({ kind }) => kind);
    return { dirty: dirty(), touched: touched(), errors: kinds.sort() };
  }
}

@Component({ imports: [Datepicker, FormField], template: onHost('[formField]="form.due"') })
class SignalHost extends Signals {}

@Component({ imports: [HEADLESS, FormField], template: onInput('[formField]="form.due"') })
class SignalInput extends Signals {}

@Component({ imports: [ATTACHED, FormField], template: onOwnInput('[formField]="form.due"') })
class SignalOwnInput extends Signals {}

/** The bindings of `@angular/forms`, which know `updateOn`. */
export const CLASSIC_FORMS = {
  ngModel: NgModelHost,
  'ngModel on the input': NgModelInput,
  "ngModel on the app's input": NgModelOwnInput,
  formControlName: ReactiveHost,
  'formControlName on the input': ReactiveInput,
  "formControlName on the app's input": ReactiveOwnInput,
};
export const FORMS = {
  ...CLASSIC_FORMS,
  '[formField]': SignalHost,
  '[formField] on the input': SignalInput,
  "[formField] on the app's input": SignalOwnInput,
};
export const BINDINGS = {
  '[(value)]': ValueHost,
  "[(value)] on the app's input": ValueOwnInput,
  ...FORMS,
};
