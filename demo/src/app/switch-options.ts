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
import { LOOK_NAMES, LOOKS } from './looks';

export const LOOK_OPTIONS = LOOKS.map((id) => ({ id, name: LOOK_NAMES[id] }));

export const LOCALES = [
  { id: 'en-US', name: 'US English' },
  { id: 'en-GB', name: 'UK English' },
  { id: 'de-DE', name: 'Deutsch', messages: de },
  { id: 'es-ES', name: 'Español', messages: es },
  { id: 'fr-FR', name: 'Français', messages: fr },
  { id: 'pt-BR', name: 'Português', messages: ptBR },
  { id: 'uk-UA', name: 'Українська', messages: uk },
  { id: 'ar-EG', name: 'العربية', isRtl: true, messages: ar },
  { id: 'fa-IR', name: 'فارسی', isRtl: true, messages: fa },
  { id: 'he-IL', name: 'עברית', isRtl: true, messages: he },
  { id: 'hi-IN', name: 'हिन्दी', messages: hi },
  { id: 'th-TH', name: 'ไทย', messages: th },
  { id: 'ja-JP', name: '日本語', messages: ja },
  { id: 'zh-CN', name: '简体中文', messages: zhHans },
];

export const CALENDARS = [
  { id: '', name: 'Auto' },
  { id: 'gregory', name: 'Gregorian' },
  { id: 'buddhist', name: 'Buddhist' },
  { id: 'ethiopic', name: 'Ethiopic' },
  { id: 'hebrew', name: 'Hebrew' },
  { id: 'islamic-umalqura', name: 'Hijri' },
  { id: 'indian', name: 'Indian' },
  { id: 'japanese', name: 'Japanese' },
  { id: 'persian', name: 'Persian' },
];

export const THEMES = [
  { id: 'system', name: 'System' },
  { id: 'light', name: 'Light' },
  { id: 'dark', name: 'Dark' },
  { id: 'orchid', name: 'Orchid' },
];
