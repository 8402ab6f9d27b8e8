import { Component } from '@angular/core';
import { AgGridAngular } from 'ag-grid-angular';
import { AllCommunityModule, type ColDef } from 'ag-grid-community';
import { DateEditor } from './date-editor';

/** `DateEditor` is the recipe of docs/recipes.md. */
@Component({
  imports: [AgGridAngular],
  template: '<ag-grid-angular [modules]="modules" [columnDefs]="columns" [rowData]="rows" />',
  styles: 'ag-grid-angular { display: block; height: 12rem; }',
})
export default class GridPage {
  protected readonly modules = [AllCommunityModule];
  protected readonly columns: ColDef[] = [
    { field: 'due', headerName: 'Due', editable: true, cellEditor: DateEditor },
    { field: 'task' },
  ];
  protected readonly rows = [
    { due: '2026-03-10', task: 'Order' },
    { due: '2026-03-20', task: 'Deliver' },
  ];
}
