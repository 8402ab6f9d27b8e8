// Prints how many typed dates the installed engine reads in a second.
import { parseDateText } from 'smk-datepicker/engine';

const typed = ['en-US', 'de-DE', 'fr-FR', 'ja-JP', 'ar-EG'].flatMap((locale) =>
  ['short', 'medium', 'long'].flatMap((dateStyle) => {
    const format = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
    return Array.from({ length: 365 }, (_, index) => {
      const date = new Date(Date.UTC(2031, 0, 1 + index));
      return { locale, text: format.format(date), day: date.toISOString().slice(0, 10) };
    });
  }),
);

function readAll() {
  for (const { locale, text, day } of typed) {
    const { date } = parseDateText(text, { locale, today: '2031-01-01' });
    if (String(date) !== day) throw new Error(`"${text}" in ${locale} was read as ${date}.`);
  }
}

// The first pass builds each locale's tables.
readAll();
const start = performance.now();
let count = 0;
for (; performance.now() - start < 1000; count += typed.length) readAll();
console.log((count * 1000) / (performance.now() - start));
