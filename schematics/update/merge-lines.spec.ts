import fc from 'fast-check';
import { format } from 'prettier';
import { mergeFile } from './merge-file';
import { hasConflictMarkers, mergeLines } from './merge-lines';
import { sameButForLayout } from './layout';

/** What one side does to a line: keeps it, deletes it, changes it or adds one after it. */
const action = fc.constantFrom('keep', 'keep', 'keep', 'keep', 'delete', 'change', 'add');
/** Few distinct lines, as in real code, so that the alignment is often ambiguous. */
const line = fc.constantFrom('}', '', '  a();', '  b();', 'if (c) {', '</div>');
const script = fc.array(fc.record({ line, yours: action, latest: action }), {
  maxLength: 30,
  size: 'max',
});

function play(steps: { line: string; yours: string; latest: string }[], side: 'yours' | 'latest') {
  return steps
    .flatMap((step, index) => {
      const fresh = `${side}${index}();`;
      return { keep: [step.line], change: [fresh], add: [step.line, fresh] }[step[side]] ?? [];
    })
    .join('\n');
}

const versions = script.map((steps) => ({
  original: steps.map((step) => step.line).join('\n'),
  yours: play(steps, 'yours'),
  latest: play(steps, 'latest'),
}));
const seeded = { seed: 8, numRuns: 2000 };

describe('mergeLines', () => {
  it("keeps each of the user's and the templates' new lines, once and in order", () => {
    fc.assert(
      fc.property(versions, (given) => {
        const { text } = mergeLines(given, sameButForLayout);
        expect(text.match(/yours\d+/g)).toEqual(given.yours.match(/yours\d+/g));
        expect(text.match(/latest\d+/g)).toEqual(given.latest.match(/latest\d+/g));
      }),
      seeded,
    );
  });

  it('keeps them through every attempt on a file that was indented anew', () =>
    fc.assert(
      fc.asyncProperty(versions, async (given) => {
        const yours = given.yours.replaceAll('  ', '\t');
        const { text } = await mergeFile(async (_, code) => code, 'a.ts', { ...given, yours });
        expect(text.match(/yours\d+/g)).toEqual(yours.match(/yours\d+/g));
        expect(text.match(/latest\d+/g)).toEqual(given.latest.match(/latest\d+/g));
      }),
      seeded,
    ));

  it('reports a conflict exactly when it writes markers', () => {
    fc.assert(
      fc.property(versions, (given) => {
        const { text, conflictingLines } = mergeLines(given, sameButForLayout);
        expect(hasConflictMarkers(text)).toBe(conflictingLines > 0);
      }),
      seeded,
    );
  });

  it('gives the other side when one has not changed, or both changed alike', () => {
    fc.assert(
      fc.property(versions, ({ original, yours, latest }) => {
        expect(mergeLines({ original, yours, latest: original }).text).toBe(yours);
        expect(mergeLines({ original, yours: original, latest }).text).toBe(latest);
        expect(mergeLines({ original, yours, latest: yours }).text).toBe(yours);
      }),
      seeded,
    );
  });

  it('does not take a space within a line for layout', () => {
    const given = { original: '.a .b {', yours: '.a.b {', latest: '.a .c {' };
    expect(mergeLines(given, sameButForLayout).conflictingLines).toBe(2);
  });

  it('writes markers that Prettier refuses, and so cannot reflow', async () => {
    const places = [
      ['angular', '<p>\nWORD\n</p>'],
      ['html', '<p>\nWORD\n</p>'],
      ['angular', '<p\nWORD\n></p>'],
      ['css', 'a {\ncolor: WORD;\n}'],
      ['scss', 'WORD {\ncolor: red;\n}'],
      ['less', 'WORD,\na {\ncolor: red;\n}'],
      ['typescript', 'f(\nWORD,\n);'],
    ];
    for (const [parser, original] of places) {
      const [yours, latest] = ['red', 'blue'].map((word) => original.replace('WORD', word));
      const { text } = mergeLines({ original, yours, latest });
      await expectAsync(format(text, { parser })).withContext(text).toBeRejected();
    }
  });
});
