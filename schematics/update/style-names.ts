import { align } from '../merge/align';
import { markupUnits } from '../merge/markup-units';
import { LEXERS, languageOf } from '../merge/merge-text';
import { joinSheets, type Part } from './part';

type Renames = ReadonlyMap<string, string>;

const PROPERTY = /(?<![\w-])--[\w-]+/g;
const CLASS_IN_STYLES = /(?<=\.)[a-z_][\w-]*/gi;
const CLASS_LIST = /(?<=\sclass=")[^"]*|(?<=\[class\.)[\w-]+/g;

/**
 * Makes a function that gives a part of the templates the names that the user has given to CSS classes
 * and custom properties, so that a new rule or element uses them too.
 * @param yours The user's part for each of the original's.
 */
export function styleRenamer(yours: ReadonlyMap<Part, Part>) {
  // Properties are inherited, and classes are private to a component.
  const properties = renamedProperties([...yours.keys()], [...yours.values()]);
  const withProperties = (text: string) =>
    text.replace(PROPERTY, (name) => properties.get(name) ?? name);

  return (part: Part, original?: Part): Part => {
    const own = original && yours.get(original);
    const classes = own && renamedClasses(original, own);
    const rename = (name: string) => classes?.get(name) ?? name;
    const { markup, sheets } = part;
    return {
      ...part,
      markup: markup && {
        ...markup,
        text: markup.text.replace(CLASS_LIST, (list) => list.replace(/\S+/g, rename)),
      },
      sheets: sheets.map((sheet) => ({
        ...sheet,
        text: withProperties(sheet.text).replace(CLASS_IN_STYLES, rename),
      })),
    };
  };
}

/** A class is renamed if it is gone, and one new class stands on an element in its place. */
function renamedClasses(original: Part, yours: Part): Renames {
  const [before, now] = [original, yours].map(({ markup }) => markupUnits(markup?.text ?? ''));
  const [oldNames, newNames] = [original, yours].map(classesOf);
  const only = (text: string, others: Set<string>) =>
    (text.slice('class='.length).match(/[\w-]+/g) ?? []).filter((name) => !others.has(name));

  const renames = new Map<string, string>();
  align(before, now).forEach((at, index) => {
    if (at < 0 || before[index].name !== 'class') return;
    const [gone, added] = [only(before[index].text, newNames), only(now[at].text, oldNames)];
    const isStyled = added.some((name) => joinSheets(yours.sheets).includes(`.${name}`));
    if (gone.length === 1 && added.length === 1 && isStyled) renames.set(gone[0], added[0]);
  });
  return renames;
}

/** A property is renamed if it is gone, and most of its declarations are there with a new one. */
function renamedProperties(originals: Part[], yours: Part[]): Renames {
  const [before, now] = [originals, yours].map((parts) => parts.flatMap(declarationsOf));
  const [oldNames, newNames] = [before, now].map((keys) => new Set(keys.join(' ').match(PROPERTY)));
  const added = [...newNames].filter((name) => !oldNames.has(name));

  const renames = new Map<string, string>();
  for (const gone of [...oldNames].filter((name) => !newNames.has(name))) {
    const uses = before.filter((key) => key.match(PROPERTY)?.includes(gone));
    const heir = added.find((name) => {
      const renamed = uses.map((key) => key.replace(PROPERTY, (it) => (it === gone ? name : it)));
      return renamed.filter((key) => now.includes(key)).length * 2 > uses.length;
    });
    if (heir) renames.set(gone, heir);
  }
  return renames;
}

function classesOf(part: Part): Set<string> {
  const inMarkup = (part.markup?.text.match(CLASS_LIST) ?? []).flatMap((list) => list.split(/\s+/));
  return new Set([...inMarkup, ...(joinSheets(part.sheets).match(CLASS_IN_STYLES) ?? [])]);
}

function declarationsOf({ sheets }: Part): string[] {
  return sheets
    .flatMap(({ path, text }) => LEXERS[languageOf(path ?? '')](text))
    .flatMap(({ key, isComment }) => (isComment ? [] : key));
}
