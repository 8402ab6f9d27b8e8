import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Workspace } from '../e2e/support/workspace';
import { ROOT } from '../scripts/run.mjs';
import { type App, buildApp, openWorkspace, serveApp } from './build-app';
import { dependencies, overrides } from './package.json';
import { announce } from './progress';
import type { Recipe } from './recipe';
import { generateSpartan, openSpartanWorkspace } from './spartan';

/** The files of `bench/`, beside an app's own, whose change outdates a kept build. */
const SHARED_SOURCES = [
  'app/form.ts',
  'app/bare-grid.ts',
  'build-app.ts',
  'builder.ts',
  'spartan.ts',
];

/** Installs, generates and builds what is asked for, each once. Ask for one app at a time. */
export class Builder {
  private readonly apps = new Map<string, App>();
  private readonly pickers = new Set<string>();

  private readonly common = once(() =>
    announce('Installing', () => openWorkspace({ packages: dependencies, overrides })),
  );
  private readonly spartan = once(() => announce('Installing spartan', openSpartanWorkspace));
  private readonly generateSpartan = once(async () => generateSpartan(await this.spartan()));

  /** The workspace, with the packed checkout added. */
  readonly ours = once(async () => {
    const workspace = await this.common();
    await announce('Packing and adding the checkout', () => workspace.addDatepicker());
    return workspace;
  });

  async app(recipe: Recipe): Promise<App> {
    const app =
      this.apps.get(recipe.id) ??
      (await (recipe.picker ? this.buildOurs(recipe, recipe.picker) : this.buildOrReuse(recipe)));
    this.apps.set(recipe.id, app);
    return app;
  }

  private async buildOurs(recipe: Recipe, picker: readonly string[]): Promise<App> {
    const workspace = await this.ours();
    return announce(`Building ${recipe.id}`, async () => {
      if (!this.pickers.has(String(picker))) await workspace.generate('picker', ...picker);
      this.pickers.add(String(picker));
      return build(workspace, recipe);
    });
  }

  /** Keeps the build beside its workspace, whose folder is named after the installed versions. */
  private async buildOrReuse(recipe: Recipe): Promise<App> {
    const workspace = await (recipe.inSpartan ? this.spartan() : this.common());
    const kept = workspace.path(`../builds/${recipe.id}-${fingerprint(recipe)}`);
    if (!existsSync(kept)) {
      const { folder } = await announce(`Building ${recipe.id}`, async () => {
        if (recipe.inSpartan) await this.generateSpartan();
        return build(workspace, recipe);
      });
      // An interrupted copy must not pass for a build.
      const partial = `${kept}.partial`;
      rmSync(partial, { recursive: true, force: true });
      cpSync(folder, partial, { recursive: true });
      renameSync(partial, kept);
    }
    return serveApp(kept);
  }
}

function build(workspace: Workspace, { id, entry, theme }: Recipe): Promise<App> {
  workspace.write('src/styles.css', theme ? `@import '${theme}';` : '');
  return buildApp(workspace, id, entry);
}

function fingerprint({ id, entry = id, theme = '' }: Recipe): string {
  const hash = createHash('sha256').update(theme);
  for (const file of [`app/${entry}.ts`, ...SHARED_SOURCES]) {
    hash.update(readFileSync(join(ROOT, 'bench', file)));
  }
  return hash.digest('hex').slice(0, 8);
}

function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make());
}
