import { type ApplicationConfig, type Type, signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';

/** The form that every contender shows: one date field for each control. */
export class Form {
  static initialCount = 0;
  readonly controls = signal(emptyControls(Form.initialCount));
}

function emptyControls(length: number): FormControl[] {
  return Array.from({ length }, () => new FormControl(null));
}

/** Hands the app to the probe, which starts it when it is ready to measure. */
export function offer(root: Type<Form>, providers: ApplicationConfig['providers'] = []): void {
  const startApp = async (count: number) => {
    Form.initialCount = count;
    const app = await bootstrapApplication(root, { providers });
    const form: Form = app.components[0].instance;
    return {
      tick: () => app.tick(),
      replaceFields: (length: number) => form.controls.set(emptyControls(length)),
    };
  };
  Object.assign(window, { startApp });
}
