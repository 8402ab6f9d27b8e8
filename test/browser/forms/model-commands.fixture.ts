import { TestKey } from '@angular/cdk/testing';
import fc from 'fast-check';
import type { Entry, Field } from './fields.fixture';
import type { Due, openRecords } from './record-hosts.fixture';

type Page = Awaited<ReturnType<typeof openRecords>>;

/** What the page must hold, by the manual. */
export interface Model {
  /** Whether the field can see that its record is another one, even if both values are null. */
  readonly seesSwaps: boolean;
  readonly hasForm: boolean;
  shown: number;
  writes: number;
  /** The records' values, once the store has caught up. */
  readonly values: (Entry | null)[];
  readonly limited: boolean[];
  /** The user's text, while the field keeps it. */
  draft?: { readonly text: string; readonly editing: boolean; readonly committed: boolean };
}

export const firstModel = (seesSwaps: boolean, hasForm: boolean): Model => ({
  seesSwaps,
  hasForm,
  shown: 0,
  writes: 0,
  values: [null, null],
  limited: [false, false],
});

function must(holds: boolean, fault: string): void {
  if (!holds) throw new Error(fault);
}

const isSame = (a: Due, b: Entry | null) => a?.getTime() === b?.value.getTime();

/** Random actions of a user and of an app, each followed by a check of the whole page. */
export function commandsFor(field: Field) {
  const { early, late } = field;
  const allows = (model: Model, entry: Entry | null) =>
    entry !== early || !model.limited[model.shown];
  const entryOf = (text: string) => [early, late].find((entry) => entry.text === text) ?? null;

  function verify(model: Model, { host, text, faults }: Page) {
    const { draft, values, shown } = model;
    const expected = draft?.text ?? values[shown]?.text ?? '';
    // Without a draft, the field shows each value of a store that is catching up.
    must(
      text() === expected || (!draft && !!host.echoes.length),
      `The field shows "${text()}", not "${expected}".`,
    );
    must(!faults.length, `Angular got an error: ${faults}`);
    if (host.echoes.length) return;

    for (const [index, value] of values.entries()) {
      must(isSame(host.read(index), value), `Record ${index} holds ${host.read(index)}.`);
    }
    const isValid = (!draft || draft.committed) && allows(model, values[shown]);
    const errors = host.errors();
    must(!errors || !errors.length === isValid, `The control's errors are [${errors}].`);
  }

  function command(
    name: string,
    run: (model: Model, page: Page) => Promise<unknown>,
    check: (model: Model) => boolean = () => true,
  ): fc.AsyncCommand<Model, Page> {
    return {
      check,
      toString: () => name,
      async run(model, page) {
        await run(model, page);
        await page.settle();
        verify(model, page);
      },
    };
  }

  /** What the app does, which must make the field emit nothing. */
  const byApp = (name: string, change: (model: Model, page: Page) => void) =>
    command(name, async (model, page) => {
      const { length } = page.host.emitted;
      await page.app(() => change(model, page));
      must(page.host.emitted.length === length, `The field emitted ${page.host.emitted.at(-1)}.`);
    });

  /** The same, once the store has caught up. A store that is behind would undo the app's change. */
  const byAppLater = (...[name, change]: Parameters<typeof byApp>) =>
    command(name, async (model, page) => {
      await catchUp(page);
      await byApp(name, change).run(model, page);
    });

  async function catchUp({ host, app }: Page) {
    while (host.echoes.length) await app(() => host.echo());
  }

  /** Enter, a blur and opening the calendar all finish the text. */
  function finish(model: Model) {
    const { draft } = model;
    if (!draft) return;
    const entry = entryOf(draft.text);
    const isValue = draft.committed || (entry && allows(model, entry));
    model.values[model.shown] = isValue ? entry : null;
    model.draft = isValue ? undefined : { ...draft, editing: false };
  }

  const type = (text: string, echoes: boolean) =>
    command(`type "${text}"${echoes ? ' between echoes' : ''}`, async (model, page) => {
      await page.typeOver(text, () => echoes && page.host.echo());
      const entry = entryOf(text);
      const committed = !!entry && allows(model, entry);
      model.draft = { text, editing: true, committed };
      // A time field keeps its value until the text is finished.
      if (committed || field.name === 'date picker') {
        model.values[model.shown] = committed ? entry : null;
      }
    });

  const leave = (how: 'blur' | 'Enter') =>
    command(how, async (model, page) => {
      const { harness, root } = page;
      // After the user has left, a store's first echo of `null` would look like the app's own clearing.
      if (!model.draft?.committed) await catchUp(page);
      root.querySelector('input')!.focus();
      await (how === 'blur' ? harness.blur() : harness.pressKey(TestKey.ENTER));
      finish(model);
    });

  const pick = (entry: Entry) =>
    command(
      `pick ${entry.text}`,
      async (model, page) => {
        await catchUp(page);
        await field.pick(page.loader, entry);
        await catchUp(page);
        model.values[model.shown] = entry;
        model.draft = undefined;
      },
      (model) => allows(model, entry),
    );

  const echo = () => byApp('echo', (_, { host }) => host.echo());

  const setLimit = (limited: boolean) =>
    byApp(limited ? 'set the limit' : 'lift the limit', (model, { host }) => {
      host.limits[model.shown].set(limited ? field.limit : null);
      model.limited[model.shown] = limited;
    });

  /** Writes the entry that the record does not hold, as a new object or by changing the old one. */
  const writeOther = (inPlace: boolean) =>
    byAppLater(inPlace ? 'change in place' : 'write', (model, { host, markForCheck }) => {
      const next = model.values[model.shown] === late ? early : late;
      // A value that the user has just typed could not be told from its echo.
      const entry = model.draft ? field.other(model.writes++) : next;
      const date = (inPlace && host.read()) || new Date();
      date.setTime(+entry.value);
      host.write(date);
      markForCheck();
      model.values[model.shown] = entry;
      model.draft = undefined;
    });

  const reset = () => ({
    ...command('reset', async (model, page) => {
      await catchUp(page);
      await page.app(() => page.host.reset!());
      model.values[model.shown] = null;
      model.draft = undefined;
    }),
    check: (model: Model) => model.hasForm,
  });

  const swap = () =>
    byAppLater('show the other record', (model, { host }) => {
      const isNew = model.values[0] !== model.values[1];
      model.shown = 1 - model.shown;
      host.shown.set(model.shown);
      // A binding of a value cannot tell the field that one equal value has replaced another.
      if (model.seesSwaps || isNew) model.draft = undefined;
    });

  const texts = fc.constantFrom(early.text, late.text, field.unfinished, 'soon');
  const typing = fc.tuple(texts, fc.boolean()).map((args) => type(...args));
  return [
    typing,
    typing,
    fc.constantFrom('blur' as const, 'Enter' as const).map(leave),
    fc.constantFrom(early, late).map(pick),
    fc.constant(null).map(echo),
    fc.boolean().map(setLimit),
    fc.boolean().map(writeOther),
    fc.constant(null).map(reset),
    fc.constant(null).map(swap),
  ];
}
