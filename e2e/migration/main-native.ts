import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Expiry } from './expiry';
import { Meeting } from './meeting';
import { OrdersModule } from './orders-module';

@Component({
  selector: 'app-root',
  imports: [Expiry, Meeting, OrdersModule],
  template: '<app-orders /><app-meeting /><app-expiry />',
})
class App {}

void bootstrapApplication(App);
