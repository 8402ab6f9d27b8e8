import { SchematicsException } from '@angular-devkit/schematics';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** `de.ts` in the sources, and `smk-datepicker-locales-de.mjs` among the built modules. */
const TRANSLATION_FILE = /^(?:smk-datepicker-locales-)?([a-z]{2,3}(?:-[A-Z\d]\w+)*)\.(?:ts|mjs)$/;

/** The codes of the shipped translations, such as `de` and `pt-BR`. */
export function shippedTranslations(): string[] {
  const folder = dirname(createRequire(__filename).resolve('smk-datepicker/locales/de'));
  return readdirSync(folder).flatMap((file) => TRANSLATION_FILE.exec(file)?.[1] ?? []);
}

/** A language tag in its standard form. `de_DE` is accepted too. */
export function canonicalTag(tag: string): string {
  try {
    return Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0];
  } catch {
    throw new SchematicsException(`"${tag}" is not a language tag. Examples are de-DE and pt-BR.`);
  }
}

/** Norwegian as a whole, and Nynorsk. Readers of both know Bokmål, which is `nb`. */
const OTHER_NORWEGIAN = /^(no|nn)\b/;

/** The translation in the tag's language and script: its region's, or else the most general. */
export function bestTranslation(tag: string, codes: readonly string[]): string | undefined {
  const full = (code: string) => new Intl.Locale(code.replace(OTHER_NORWEGIAN, 'nb')).maximize();
  const wanted = full(tag);
  const readable = codes
    .filter(
      (code) => full(code).language === wanted.language && full(code).script === wanted.script,
    )
    .sort((a, b) => a.length - b.length);
  return readable.find((code) => full(code).region === wanted.region) ?? readable[0];
}
