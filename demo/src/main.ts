import { inject, provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideDatepicker } from 'smk-datepicker';
import { ExampleFrame, FRAMED } from './app/gallery/example-frame';
import { Gallery } from './app/gallery/gallery';
import { Preferences } from './app/gallery/preferences';

bootstrapApplication(FRAMED ? ExampleFrame : Gallery, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    // These are signals, so every picker on the page follows the switches.
    provideDatepicker(() => {
      const { locale, calendar, messages } = inject(Preferences);
      return { locale, calendar, messages };
    }),
  ],
}).catch((error) => console.error(error));
