import fc from 'fast-check';
import { format, type Options } from 'prettier';
import { installedRelease } from '../installed-package';
import { faultsIn, movesIn, play, resolve, shareLine } from './edits.fixture';
import { isEdited, type Language, languageOf, mergeText } from './merge-text';
import { hasConflictMarkers } from './print';

const TEMPLATES = ['picker', 'presets', 'timepicker'].flatMap((folder) => [
  ...installedRelease.templates(folder),
]);
const SEEDED = { seed: 15, numRuns: Number(process.env['SMK_RUNS'] ?? 25) };

const LAYOUTS: Options[] = [
  { printWidth: 100, singleQuote: true },
  { printWidth: 60, useTabs: true, semi: false, trailingComma: 'none', arrowParens: 'avoid' },
  { printWidth: 160, tabWidth: 4, bracketSameLine: true, singleAttributePerLine: true },
];
const PARSERS = { ts: 'typescript', html: 'angular', css: 'css', sass: 'css' };
const laidOut = (language: Language, text: string, layout: Options) =>
  format(text, { ...layout, parser: PARSERS[language] });

for (const [name, original] of TEMPLATES) {
  const language = languageOf(name);
  const moves = movesIn(language, original);
  if (!moves.length) continue;
  // From one place in the file, so that the two sides often meet.
  const near = (first: number) =>
    fc.array(fc.constantFrom(...moves.slice(first, first + 24)), { minLength: 1, maxLength: 4 });
  const histories = fc
    .nat(Math.max(0, moves.length - 8))
    .chain((first) => fc.tuple(near(first), near(first), fc.constantFrom(...LAYOUTS)));

  describe(`A merge of ${name}`, () => {
    it('takes no formatting for an edit', async () => {
      for (const layout of LAYOUTS) {
        expect(isEdited(language, original, await laidOut(language, original, layout))).toBeFalse();
      }
    });

    it('loses nothing, and is whole whichever side of each conflict is taken', () => {
      fc.assert(
        fc.property(histories, fc.nat(255), ([mine, theirs], choices) => {
          const [yours, latest] = [play(original, mine, 'mine'), play(original, theirs, 'theirs')];
          const { text, conflict, dropped } = mergeText(language, {
            original,
            yours: yours.text,
            latest: latest.text,
          });
          const faults = [0, 255, choices].flatMap((bits) =>
            faultsIn(
              language,
              resolve(text, (index) => !!(bits & (1 << index))),
            ),
          );
          const lost = [...yours.words, ...(dropped ? [] : latest.words)].filter(
            (word) => !text.includes(word),
          );
          if (faults.length || lost.length) throw new Error([...faults, ...lost, text].join('\n'));
          expect(hasConflictMarkers(text)).toBe(conflict > 0);
        }),
        SEEDED,
      );
    });

    it(
      'is clean where the sides change different lines, in any layout, and is then complete',
      () =>
        fc.assert(
          fc.asyncProperty(histories, async ([mine, theirs, layout]) => {
            const edited = play(original, mine, 'mine');
            const apart = theirs.filter(
              (it) => !edited.made.some((own) => shareLine(original, own, it)),
            );
            const { text: template } = play(original, apart, 'theirs');
            const yours = await laidOut(language, edited.text, layout);
            const latest = await laidOut(language, template, LAYOUTS[0]);

            const { text, conflict } = mergeText(language, { original, yours, latest });
            if (conflict) throw new Error(text);
            const both = play(original, [...edited.made, ...apart], 'word').text;
            const unnamed = (code: string) => code.replace(/(mine|theirs|word)\d/g, 'word');
            const expected = await laidOut(language, unnamed(both), layout);
            if (isEdited(language, expected, unnamed(text))) {
              throw new Error(`${text}\n${expected}`);
            }
            expect(mergeText(language, { original, yours: text, latest }).lag).toBeLessThanOrEqual(
              0,
            );
          }),
          SEEDED,
        ),
      120_000,
    );
  });
}
