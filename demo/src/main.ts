import { inject, provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideDatepicker } from 'smk-datepicker';
import { Gallery } from './app/gallery/gallery';
import { Preferences } from './app/gallery/preferences';

bootstrapApplication(Gallery, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    // These are signals, so every picker on the page follows the switches.
    provideDatepicker(() => {
      const { locale, calendar, messages } = inject(Preferences);
      return { locale, calendar, messages };
    }),
  ],
}).catch((error) => console.error(error));
