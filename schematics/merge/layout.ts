import type { Unit } from './unit';

/** Keeps the user's layout, and follows the templates where they nest lines deeper or less deep. */
export class Layout {
  /** The indentation of the last unchanged line, in the original and in the templates. */
  #shift = ['', ''];

  /** A unit that neither side changed. Its layout is the templates', unless the user has their own. */
  blend(original: Unit, yours: Unit, latest: Unit): Unit {
    const [from, to] = [original, latest].map(({ gap }) => /\n([ \t]*)$/.exec(gap)?.[1]);
    if (from !== undefined && to !== undefined) this.#shift = [from, to];
    const [moved] = this.follow([yours]);
    return {
      ...(yours.text === original.text ? latest : moved),
      gap: yours.gap === original.gap ? latest.gap : moved.gap,
    };
  }

  /** The user's units, moved sideways as the lines before them were. */
  follow(units: readonly Unit[]): readonly Unit[] {
    const [from, to] = this.#shift;
    if (from === to) return units;
    const move = (text: string) =>
      text.replace(new RegExp(`\n${from}(?![ \t]*\n)`, 'g'), `\n${to}`);
    return units.map((unit) => ({ ...unit, gap: move(unit.gap), text: move(unit.text) }));
  }
}

/** Indents a text as `model` is: with tabs, or with another number of spaces. */
export function indentLike(model: string, text: string): string {
  const [from, to] = [text, model].map((code) => /^[ \t]+(?=[^\s*])/m.exec(code)?.[0]);
  if (!from || !to || from === to) return text;
  return text.replace(new RegExp(`^(${from})+`, 'gm'), (all) =>
    to.repeat(all.length / from.length),
  );
}
