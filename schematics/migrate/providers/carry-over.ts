import ts from 'typescript';
import { callsOf } from '../../source/imports';
import { quote } from '../../source/syntax';
import type { Note } from '../note';
import type { Changes } from '../sources/changes';
import { pathOf } from '../sources/workspace-sources';
import { type DateSetup, VALUE_TYPE_OF } from './date-setup';
import type { Format } from './patterns';
import type { AdapterPart, Site } from './read-providers';

const LINE_WIDTH = 100;

const WHAT: Readonly<Record<AdapterPart, string>> = {
  values: 'make their values',
  text: 'print and parse their text',
  locale: 'tell their locale',
  weekStart: 'tell the first day of their week',
};

/** Puts a `provideDatepicker()` beside Material's providers, so that it reaches the same pickers. */
export function carryOver(
  changes: Changes,
  setup: DateSetup,
  site: Site,
  hasTimes: boolean,
): Note[] {
  const { list } = site;
  const use = (name: string, module = 'smk-datepicker') => changes.use(list, name, module);
  const existing = callsOf(list.getSourceFile(), 'provideDatepicker', 'smk-datepicker').filter(
    ({ parent }) => parent === list,
  );
  const parts = setup.partsOf(site);
  const options = optionsFor(setup, site, parts);
  const adapter = adapterFor(setup, site, parts);
  const keys = [...Object.keys(options), ...(adapter ? ['valueAdapter'] : []), ...parts];
  // An earlier run, on another folder, has been here.
  const isDone = existing.some((call) => keys.every((key) => call.getText().includes(key)));
  const add = (call: string) =>
    changes.add(list, call, ts.isObjectLiteralExpression(list) ? 'providers' : '');

  if (keys.length && !isDone) {
    const members = [
      ...Object.entries(options).map(([key, value]) => `${key}: ${value}`),
      ...(adapter ? [`valueAdapter: ${use(...adapter)}`] : []),
    ];
    const asked =
      parts.length &&
      `${use('fromDateAdapter', 'smk-datepicker/material')}(${parts.map(quote).join(', ')})`;
    const object = layOut(asked ? [...members, `...${asked}`] : members, site);
    const argument = asked ? `() => ${members.length ? `(${object})` : asked}` : object;
    const empty = existing.find((call) => !call.arguments.length);
    if (empty) changes.edit(pathOf(list), { start: empty.end - 1, text: argument });
    else add(`${use('provideDatepicker')}(${argument})`);
  }

  const timeFormat = hasTimes && setup.formatsOf(site)?.timeFormat;
  if (timeFormat && !list.getText().includes('timeFormat')) {
    add(`${use('provideTimepicker', 'smk-datepicker/time')}({ timeFormat: ${print(timeFormat)} })`);
  }
  if (!parts.length || isDone) return [];
  const reason = `The pickers ask your DateAdapter to ${new Intl.ListFormat('en').format(parts.map((it) => WHAT[it]))}.`;
  return [
    { path: pathOf(site.first), offset: site.first.getStart(), reason, section: 'providers' },
  ];
}

/** The source of each option. Some only undo what a provider above this site has set. */
function optionsFor(
  setup: DateSetup,
  site: Site,
  parts: readonly AdapterPart[],
): Record<string, string> {
  const own = setup.formatsOf(site);
  const above =
    site.formats === undefined
      ? []
      : setup.sites.filter((it) => it !== site && !it.component).map((it) => setup.formatsOf(it));
  const { firstDayOfWeek, useUtc } = setup.optionsOf(site);
  // An adapter reads the locale when it is created, so that of a component with none is never read.
  const hasLocale =
    site.locale && (site.hasAdapter || !site.component) && !parts.includes('locale');
  const options = {
    locale: hasLocale && quote(site.locale),
    format: own?.format ? print(own.format) : above.some((it) => it?.format) && `''`,
    parseFormats:
      (own?.parseFormats.length || above.some((it) => it?.parseFormats.length)) &&
      `[${(own?.parseFormats ?? []).map(print).join(', ')}]`,
    periodFormat: own?.periodFormat && print(own.periodFormat),
    timeZone: setup.isUtc && useUtc && quote('UTC'),
    weekStart: typeof firstDayOfWeek === 'number' && String(firstDayOfWeek % 7),
    hooks: site.library && setup.hasOwnText && !parts.includes('text') && 'null',
  };
  return Object.fromEntries(
    Object.entries(options).filter((entry): entry is [string, string] => !!entry[1]),
  );
}

/** The name and the module of a site's value adapter, where the app has several types of value. */
function adapterFor(
  setup: DateSetup,
  { library }: Site,
  parts: readonly AdapterPart[],
): [string, string] | undefined {
  if (setup.valueType || !library || library === 'other' || parts.includes('values')) {
    return undefined;
  }
  const type = VALUE_TYPE_OF[library];
  return [`${type}Adapter`, type === 'date' ? 'smk-datepicker' : `smk-datepicker/adapters/${type}`];
}

function print(format: Format): string {
  if (typeof format === 'string') return quote(format);
  return `{ ${Object.entries(format)
    .map(([key, value]) => `${key}: ${quote(value)}`)
    .join(', ')} }`;
}

/** An object on one line, or with a line for each member where the list has one for each item. */
function layOut(members: readonly string[], { list }: Site): string {
  const line = `{ ${members.join(', ')} }`;
  const last = ts.isArrayLiteralExpression(list) ? list.elements.at(-1) : undefined;
  const indent =
    last && /\n([ \t]*)$/.exec(last.getSourceFile().text.slice(last.pos, last.getStart()))?.[1];
  if (indent === undefined || `${indent}provideDatepicker(() => (${line})),`.length <= LINE_WIDTH) {
    return line;
  }
  const step = indent.includes('\t') ? '\t' : '  ';
  return `{\n${members.map((it) => `${indent}${step}${it},\n`).join('')}${indent}}`;
}
