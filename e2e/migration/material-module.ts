import { NgModule } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatNativeDateModule } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';

const MATERIAL = [
    MatButtonModule,
    MatDatepickerModule, // dates
    MatInputModule,
    MatNativeDateModule
];

@NgModule({ imports: MATERIAL, exports: MATERIAL })
export class MaterialModule {}
