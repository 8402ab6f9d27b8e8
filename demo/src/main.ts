import {
  createComponent,
  inject,
  provideBrowserGlobalErrorListeners,
  type Type,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { provideDatepicker } from 'smk-datepicker';
import { CopyButton } from './app/copy-button';
import { Search } from './app/header/search';
import { Switches } from './app/header/switches';
import { LookFlag } from './app/look-flag';
import { enhanceMenu } from './app/menu';
import { Preferences } from './app/preferences';

/** The pages are static HTML. These elements in them become components. */
const ELEMENTS: Record<string, () => Promise<Type<unknown>>> = {
  'app-search': async () => Search,
  'app-switches': async () => Switches,
  'app-copy-button': async () => CopyButton,
  'app-look-flag': async () => LookFlag,
  'app-live-example': async () => (await import('./app/live/live-example')).LiveExample,
  'app-configurator': async () => (await import('./app/configurator/configurator')).Configurator,
};

async function start(): Promise<void> {
  const app = await createApplication({
    providers: [
      provideBrowserGlobalErrorListeners(),
      // These are signals, so every picker on the page follows the switches.
      provideDatepicker(() => {
        const { locale, calendar, messages } = inject(Preferences);
        return { locale, calendar, messages };
      }),
    ],
  });
  for (const [selector, load] of Object.entries(ELEMENTS)) {
    for (const hostElement of document.querySelectorAll(selector)) {
      const options = { environmentInjector: app.injector, hostElement };
      app.attachView(createComponent(await load(), options).hostView);
    }
  }
}

enhanceMenu();
start().catch((error) => console.error(error));
