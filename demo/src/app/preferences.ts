import { computed, effect, Injectable, signal } from '@angular/core';
import { STORAGE_KEY } from './storage-key';
import { CALENDARS, LOCALES, LOOK_OPTIONS, THEMES } from './switch-options';

/** How the site's switches stand. They keep their positions from page to page. */
@Injectable({ providedIn: 'root' })
export class Preferences {
  private readonly stored = readStored();
  readonly look = signal(oneOf(LOOK_OPTIONS, this.stored['look']));
  readonly locale = signal(oneOf(LOCALES, this.stored['locale']));
  readonly calendarId = signal(oneOf(CALENDARS, this.stored['calendar']));
  readonly theme = signal(oneOf(THEMES, this.stored['theme']));

  private readonly language = computed(() => LOCALES.find(({ id }) => id === this.locale()));
  readonly messages = computed(() => this.language()?.messages);
  readonly dir = computed(() => (this.language()?.isRtl ? 'rtl' : 'ltr'));
  readonly calendar = computed(() => this.calendarId() || undefined);

  private readonly darkQuery = matchMedia('(prefers-color-scheme: dark)');
  private readonly prefersDark = signal(this.darkQuery.matches);
  readonly scheme = computed(() =>
    this.theme() === 'dark' || (this.theme() === 'system' && this.prefersDark()) ? 'dark' : 'light',
  );

  constructor() {
    this.darkQuery.addEventListener('change', ({ matches }) => this.prefersDark.set(matches));
    effect(() => (document.documentElement.dataset['theme'] = this.theme()));
    effect(() =>
      store({
        look: this.look(),
        locale: this.locale(),
        calendar: this.calendarId(),
        theme: this.theme(),
      }),
    );
  }
}

/** The stored option, or else the first one. */
function oneOf<Id>(options: readonly { id: Id }[], stored: unknown): Id {
  return (options.find(({ id }) => id === stored) ?? options[0]).id;
}

function readStored(): Record<string, unknown> {
  try {
    return { ...JSON.parse(localStorage[STORAGE_KEY]) };
  } catch {
    return {};
  }
}

function store(positions: Record<string, string>): void {
  try {
    localStorage[STORAGE_KEY] = JSON.stringify(positions);
  } catch {
    // The browser refuses storage. The switches still work on this page.
  }
}
