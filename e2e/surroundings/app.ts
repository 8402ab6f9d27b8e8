import { afterNextRender, ApplicationRef, Component, inject, signal } from '@angular/core';
import { RouterOutlet } from '@angular/router';

/** Marks itself ready once it is stable in a browser, which a timer inside zone.js would prevent. */
@Component({
  selector: 'app-root',
  imports: [RouterOutlet],
  template: '<main><router-outlet /></main>',
  host: { '[attr.data-ready]': 'ready() || null' },
})
export class App {
  protected readonly ready = signal(false);

  constructor() {
    const app = inject(ApplicationRef);
    afterNextRender(() => app.whenStable().then(() => this.ready.set(true)));
  }
}
