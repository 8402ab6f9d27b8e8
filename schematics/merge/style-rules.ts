import { likeness, pairByLikeness } from './likeness';
import { type Language, LEXERS } from './merge-text';
import { looseMarks, textOf, type Unit } from './unit';

/** Many unrelated blocks begin with the same `@media`, so their content must be alike too. */
const MIN_AT_RULE_LIKENESS = 0.2;

/** A stylesheet of a component. */
export interface Sheet {
  /** Its file's name without the extension. An inline one has none. */
  readonly name?: string;
  readonly text: string;
}

/** A top-level rule or statement, with the comments above it. */
export interface Rule {
  readonly sheet: Sheet;
  readonly text: string;
  /** The keys of its units, from the selector on. */
  readonly keys: readonly string[];
}

/** The rules of some stylesheets, in the order of the cascade. */
export function rulesOf(language: Language, sheets: readonly Sheet[]): Rule[] {
  return sheets.flatMap((sheet) => {
    const groups: Unit[][] = [[]];
    for (const unit of LEXERS[language](`\n\n${sheet.text}`).slice(0, -1)) {
      const group = groups[groups.length - 1];
      group.push(unit);
      if (!unit.isComment && !looseMarks(group).length) groups.push([]);
    }
    return groups
      .filter((units) => units.length)
      .map((units) => ({
        sheet,
        text: textOf(units),
        keys: units.flatMap(({ key, isComment }) => (isComment || key === '}' ? [] : key)),
      }));
  });
}

/** Pairs rules that have one selector or half their lines in common, the most alike first. */
export function pairRules(from: readonly Rule[], to: readonly Rule[]): Map<Rule, Rule> {
  return pairByLikeness(from, to, (a, b) => {
    const score = likeness(a.keys, b.keys);
    const isNamesake =
      a.keys[0] === b.keys[0] && (a.keys[0]?.[0] !== '@' || score > MIN_AT_RULE_LIKENESS);
    return score + +isNamesake;
  });
}
