import {
  type Contender,
  LAZY,
  MATERIAL,
  NGXSMK,
  NG_BOOTSTRAP,
  OURS,
  PLAIN,
  PRIMENG,
  SPARTAN,
} from '../contenders';
import type { Recipe } from '../recipe';
import { addedSize, firstLoadSize, loadedSize } from '../size';
import { SPARTAN_THEME } from '../spartan';
import { table } from '../table';
import type { RunContext } from './run-context';
import { moduleTable } from './sizes';

/** An app that has a library, with one text field and no picker. */
interface Baseline extends Recipe {
  readonly name: string;
}

/** A contender with the theme that it needs. */
interface SetUp {
  readonly of: Contender;
  /** What that changes in the contender. */
  readonly themed?: Pick<Contender, 'id' | 'name'> & Partial<Recipe>;
  readonly baseline?: Baseline;
}

const MATERIAL_APP: Baseline = {
  id: 'material-input',
  name: 'mat-form-field, matInput and the theme',
  theme: '@angular/material/prebuilt-themes/azure-blue.css',
};

const BOOTSTRAP_APP: Baseline = {
  id: 'bootstrap-input',
  name: "Bootstrap's CSS",
  entry: PLAIN.id,
  theme: 'bootstrap/dist/css/bootstrap.min.css',
};

const PRIMENG_APP: Baseline = { id: 'primeng-input', name: 'pInputText and Aura' };

function ourLook(ui: string, baseline: Baseline): SetUp {
  const picker = [`${ui}-picker`, `--ui=${ui}`];
  const themed = { id: `smk-${ui}`, name: `${OURS.name} --ui=${ui}`, picker };
  return { of: OURS, themed, baseline };
}

const SET_UPS: readonly SetUp[] = [
  { of: OURS },
  { of: LAZY },
  ourLook('material', MATERIAL_APP),
  {
    of: MATERIAL,
    themed: { id: 'material-themed', name: `${MATERIAL.name} in a themed form field` },
    baseline: MATERIAL_APP,
  },
  ourLook('bootstrap', BOOTSTRAP_APP),
  {
    of: NG_BOOTSTRAP,
    themed: {
      id: 'ng-bootstrap-themed',
      name: `${NG_BOOTSTRAP.name} with Bootstrap`,
      entry: NG_BOOTSTRAP.id,
    },
    baseline: BOOTSTRAP_APP,
  },
  {
    of: PRIMENG,
    themed: { id: 'primeng-themed', name: `${PRIMENG.name} with Aura` },
    baseline: PRIMENG_APP,
  },
  { of: NGXSMK },
  {
    of: SPARTAN,
    themed: {
      id: 'spartan-themed',
      name: `${SPARTAN.name} with Tailwind`,
      entry: SPARTAN.id,
      theme: SPARTAN_THEME,
    },
  },
];

const HEAD = [
  'As shipped',
  'Added to a plain app, kB',
  'Of that at first load, kB',
  'Added to an app with the library, kB',
  'That app has',
];

const kB = (bytes: number) => (bytes / 1000).toFixed(1);

/** What each picker adds with its theme: to a plain app, and to one that has its library. */
export async function shippedSizes(context: RunContext): Promise<string[]> {
  const { builder, contenders, listModules } = context;
  const sizeOf = async (recipe: Recipe) => loadedSize(await builder.app(recipe));
  const plain = await sizeOf(PLAIN);
  const rows: string[][] = [];
  const moduleTables: string[] = [];
  for (const { of, themed, baseline } of SET_UPS.filter((it) => contenders.includes(it.of))) {
    const contender = { ...of, theme: baseline?.theme, ...themed };
    const app = await builder.app(contender);
    const size = await loadedSize(app, contender);
    const added = addedSize(size, baseline ? await sizeOf(baseline) : plain);
    rows.push([
      contender.name,
      kB(size.gzip - plain.gzip),
      kB(firstLoadSize(app).gzip - plain.gzip),
      baseline ? kB(added.gzip) : '',
      baseline?.name ?? '',
    ]);
    if (listModules) moduleTables.push(moduleTable(contender.name, added));
  }
  return rows.length ? [table([HEAD, ...rows]), ...moduleTables] : [];
}
