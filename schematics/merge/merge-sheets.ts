import { type Language, type Merged, mergeText, type Versions } from './merge-text';
import { pairRules, type Rule, rulesOf, type Sheet } from './style-rules';

/** One rule in each version that has it, and the stylesheet that it ends up in. */
interface Entry extends Partial<Versions<Rule>> {
  target?: Sheet;
}

/** One of the user's stylesheets after a merge, or a new one of the templates'. */
export interface MergedSheet extends Merged {
  readonly sheet: Sheet;
}

/** A variable, a mixin or a module of Sass, Less or Tailwind is known only in its own file. */
const NEEDS_ITS_FILE =
  /\$[\w-]|@(?!media|supports|keyframes|container|starting-style)[\w{]|\w\.[\w-]+\(/;

/**
 * Merges all of a component's stylesheets at once, so that an edit follows a rule which the
 * templates move to another file, and a change follows a rule which the user has moved.
 */
export function mergeSheets(language: Language, sheets: Versions<Sheet[]>): MergedSheet[] {
  const rules: Versions<Rule[]> = {
    original: rulesOf(language, sheets.original),
    yours: rulesOf(language, sheets.yours),
    latest: rulesOf(language, sheets.latest),
  };
  const entries = entriesOf(rules);
  const homeOf = (sheet: Sheet) => findHome(sheet, sheets, entries);
  for (const entry of entries) entry.target = targetOf(entry, homeOf);
  followNextRule(entries);

  const homes = sheets.latest.flatMap((sheet) => homeOf(sheet) ?? []);
  return inCascadeOrder(sheets.yours, homes).map((sheet) => {
    const own = sorted(
      entries.filter(({ target }) => target === sheet),
      rules,
    );
    const textOf = (side: keyof Versions) =>
      `${own
        .map((entry) => entry[side]?.text ?? '')
        .join('')
        .trimStart()}\n`.trimStart();
    const moved = entries.filter(
      ({ yours, target }) => yours && (yours.sheet === sheet) !== (target === sheet),
    );
    const merged = mergeText(language, {
      original: textOf('original'),
      yours: textOf('yours'),
      latest: textOf('latest'),
    });
    const isAsItWas = sheets.yours.includes(sheet) && merged.text.trim() === sheet.text.trim();
    const text = isAsItWas ? sheet.text : merged.text;
    return {
      ...merged,
      sheet,
      text,
      applied: merged.applied + moved.length,
      lag: merged.lag + moved.length,
    };
  });
}

/** Every rule once: first the user's, in their order. */
function entriesOf({ original, yours, latest }: Versions<Rule[]>): Entry[] {
  const [mine, theirs] = [pairRules(original, yours), pairRules(original, latest)];
  const added = (rules: Rule[], pairs: Map<Rule, Rule>) =>
    rules.filter((rule) => ![...pairs.values()].includes(rule));
  const both = pairRules(added(latest, theirs), added(yours, mine));
  const known: Entry[] = [
    ...original.map((rule) => ({
      original: rule,
      yours: mine.get(rule),
      latest: theirs.get(rule),
    })),
    ...added(latest, theirs).map((rule) => ({ yours: both.get(rule), latest: rule })),
  ];
  // A rule that each side added by itself may only look alike. Both then stay, the user's last.
  const entries = known.map((entry) => (isCoincidence(entry) ? { latest: entry.latest } : entry));
  return [
    ...yours.map((rule) => entries.find((entry) => entry.yours === rule) ?? { yours: rule }),
    ...entries.filter((entry) => !entry.yours),
  ];
}

function isCoincidence({ original, yours, latest }: Entry): boolean {
  if (original || !yours || !latest) return false;
  const common = latest.keys.slice(1).filter((key) => yours.keys.includes(key));
  return yours.keys[0] !== latest.keys[0] || common.length * 2 < latest.keys.length - 1;
}

/** The user's stylesheet for one of the templates'. A new one is its own, and a deleted one has none. */
function findHome(sheet: Sheet, sheets: Versions<Sheet[]>, entries: Entry[]): Sheet | undefined {
  const named = sheets.yours.find(({ name }) => name && name === sheet.name);
  if (named) return named;

  const isLatest = sheets.latest.includes(sheet);
  const rulesIn = (it: Sheet) => entries.filter((entry) => entry.original?.sheet === it);
  const heirOf = (it: Sheet) => rulesIn(it).find(({ latest }) => latest)?.latest?.sheet;
  const original = isLatest
    ? sheets.original.find((it) => (sheet.name ? it.name === sheet.name : heirOf(it) === sheet))
    : sheet;
  if (!original) return sheets.yours.length || !sheets.original.length ? sheet : undefined;

  const own = rulesIn(original);
  const count = (it: Sheet) => own.filter(({ yours }) => yours?.sheet === it).length;
  const [best] = sheets.yours.toSorted((a, b) => count(b) - count(a));
  return best && count(best) * 3 >= own.length ? best : undefined;
}

function targetOf({ original, yours, latest }: Entry, homeOf: (sheet: Sheet) => Sheet | undefined) {
  if (!original) return yours?.sheet ?? (latest && homeOf(latest.sheet));
  const home = homeOf(original.sheet);
  if (!yours) return home;
  const mayMove = yours.sheet === home && !NEEDS_ITS_FILE.test(yours.keys.join(' '));
  return (mayMove && latest && homeOf(latest.sheet)) || yours.sheet;
}

/** A rule of the user's stays before the rule that it preceded. Those at a file's end stay there. */
function followNextRule(entries: Entry[]): void {
  entries.forEach((entry, index) => {
    const { yours, latest } = entry;
    if (!yours || latest || NEEDS_ITS_FILE.test(yours.keys.join(' '))) return;
    const next = entries.slice(index).find((it) => it.latest && it.yours?.sheet === yours.sheet);
    entry.target = next?.target ?? entry.target;
  });
}

/** A stylesheet's rules in the templates' order, or in the user's if they have changed it. */
function sorted(entries: Entry[], { original, latest }: Versions<Rule[]>): Entry[] {
  const placeIn = (rules: Rule[], rule?: Rule) => (rule ? rules.indexOf(rule) : -1);
  const mine = entries.filter(({ yours }) => yours);
  const places = mine.flatMap((entry) => (entry.original ? placeIn(original, entry.original) : []));
  const isReordered = places.some((place, index) => place < places[index - 1]);
  const theirs = entries
    .filter((entry) => entry.latest)
    .sort((a, b) => placeIn(latest, a.latest) - placeIn(latest, b.latest));

  if (isReordered) {
    theirs.forEach((entry, index) => {
      if (!entry.yours) mine.splice(mine.indexOf(theirs[index - 1]) + 1, 0, entry);
    });
    return mine;
  }
  const first = mine.findIndex((entry) => entry.original);
  mine.forEach((entry, index) => {
    if (entry.latest) return;
    const next = mine.slice(index).find((it) => it.latest);
    // What stands at the top, as `@use` must, stays there.
    theirs.splice(index < first ? index : next ? theirs.indexOf(next) : theirs.length, 0, entry);
  });
  return theirs;
}

/** If there is a new stylesheet, the templates' take their order, with the user's own around them. */
function inCascadeOrder(yours: Sheet[], homes: Sheet[]): Sheet[] {
  if (homes.every((sheet) => yours.includes(sheet))) return yours;
  const first = yours.findIndex((sheet) => homes.includes(sheet));
  return [...new Set([...yours.slice(0, Math.max(first, 0)), ...homes, ...yours])];
}
