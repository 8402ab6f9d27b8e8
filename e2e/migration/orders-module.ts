import { CommonModule } from '@angular/common';
import { NgModule } from '@angular/core';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import { MaterialModule } from './material-module';
import { Orders } from './orders';
import { Wrapper } from './wrapper';

@NgModule({
  declarations: [Orders, Wrapper],
  imports: [CommonModule, FormsModule, ReactiveFormsModule, MaterialModule],
  exports: [Orders],
})
export class OrdersModule {}
