import { Component, inject, signal } from '@angular/core';
import { form, FormField } from '@angular/forms/signals';
import { MatDialog, MatDialogContent } from '@angular/material/dialog';
import { MatFormField, MatInput, MatLabel } from '@angular/material/input';
import { SmkDatepicker, SmkInput, SmkInputControl } from 'smk-datepicker';
import { Datepicker } from './datepicker/datepicker';
import { DueField } from './due-field';

@Component({
  imports: [Datepicker, MatDialogContent],
  template: `
    <mat-dialog-content>
      <app-datepicker id="modal" label="Start" today="2026-03-10" />
    </mat-dialog-content>
  `,
})
export class StartDialog {}

/** The second field imports the directives in another order than `DueField`. */
@Component({
  imports: [
    DueField,
    MatFormField,
    MatInput,
    MatLabel,
    FormField,
    SmkDatepicker,
    SmkInput,
    SmkInputControl,
  ],
  template: `
    <link rel="stylesheet" href="/material.css" />
    <app-due-field />
    <mat-form-field smkDatepicker id="signal">
      <mat-label>End</mat-label>
      <input matInput smkInput [formField]="form.end" />
    </mat-form-field>
    <button (click)="model.set({ end: later })">Set end</button>
    <button (click)="openDialog()">Open dialog</button>
  `,
})
export default class MaterialPage {
  protected readonly later = new Date(2026, 2, 23);
  protected readonly model = signal({ end: null as Date | null });
  protected readonly form = form(this.model);
  private readonly dialog = inject(MatDialog);

  protected openDialog(): void {
    this.dialog.open(StartDialog, { ariaLabel: 'Plan' });
  }
}
