import { computed, DOCUMENT, effect, inject, Injectable, signal } from '@angular/core';
import { ar } from 'smk-datepicker/locales/ar';
import { de } from 'smk-datepicker/locales/de';
import { es } from 'smk-datepicker/locales/es';
import { fa } from 'smk-datepicker/locales/fa';
import { fr } from 'smk-datepicker/locales/fr';
import { he } from 'smk-datepicker/locales/he';
import { hi } from 'smk-datepicker/locales/hi';
import { ja } from 'smk-datepicker/locales/ja';
import { ptBR } from 'smk-datepicker/locales/pt-BR';
import { th } from 'smk-datepicker/locales/th';
import { uk } from 'smk-datepicker/locales/uk';
import { zhHans } from 'smk-datepicker/locales/zh-Hans';

export const LOCALES = [
  { tag: 'en-US', name: 'English (US)' },
  { tag: 'en-GB', name: 'English (UK)' },
  { tag: 'de-DE', name: 'Deutsch', messages: de },
  { tag: 'es-ES', name: 'Español', messages: es },
  { tag: 'fr-FR', name: 'Français', messages: fr },
  { tag: 'pt-BR', name: 'Português', messages: ptBR },
  { tag: 'uk-UA', name: 'Українська', messages: uk },
  { tag: 'ar-EG', name: 'العربية', messages: ar },
  { tag: 'fa-IR', name: 'فارسی', messages: fa },
  { tag: 'he-IL', name: 'עברית', messages: he },
  { tag: 'hi-IN', name: 'हिन्दी', messages: hi },
  { tag: 'th-TH', name: 'ไทย', messages: th },
  { tag: 'ja-JP', name: '日本語', messages: ja },
  { tag: 'zh-CN', name: '简体中文', messages: zhHans },
];

export const CALENDARS = [
  { id: '', name: 'By locale' },
  { id: 'gregory', name: 'Gregorian' },
  { id: 'buddhist', name: 'Buddhist' },
  { id: 'ethiopic', name: 'Ethiopic' },
  { id: 'hebrew', name: 'Hebrew' },
  { id: 'islamic-umalqura', name: 'Hijri' },
  { id: 'indian', name: 'Indian' },
  { id: 'japanese', name: 'Japanese' },
  { id: 'persian', name: 'Persian' },
];

export const THEMES = ['System', 'Light', 'Dark', 'Orchid'];

/** How the gallery's switches stand. */
@Injectable({ providedIn: 'root' })
export class Preferences {
  readonly locale = signal('en-US');
  readonly calendar = signal<string | undefined>(undefined);
  readonly theme = signal('System');
  readonly messages = computed(() => LOCALES.find(({ tag }) => tag === this.locale())?.messages);

  constructor() {
    const { dataset } = inject(DOCUMENT).documentElement;
    effect(() => (dataset['theme'] = this.theme().toLowerCase()));
  }
}
