import { join } from 'node:path';
import { serve } from '../e2e/support/serve';
import { Workspace, type WorkspaceOptions } from '../e2e/support/workspace';

/** A production build of one of the apps in `app/`, being served. */
export interface App {
  readonly url: string;
  readonly folder: string;
}

/** A new Angular 22 workspace that holds the apps in `app/`. */
export async function openWorkspace(peers?: Partial<WorkspaceOptions>): Promise<Workspace> {
  const workspace = await Workspace.open({ angular: 22, ...peers });
  workspace.copy('bench/app', 'src/app');
  return workspace;
}

/** Builds one app on its own, so that it shares no chunk with another. */
export async function buildApp(workspace: Workspace, id: string, file = id): Promise<App> {
  const entry = `src/app/${file}.ts`;
  const config = { extends: './tsconfig.app.json', include: [entry] };
  workspace.write('tsconfig.bench.json', JSON.stringify(config));
  const { folder } = await workspace.build(
    `--browser=${entry}`,
    '--ts-config=tsconfig.bench.json',
    `--output-path=dist/${id}`,
    '--stats-json',
  );
  return serveApp(folder);
}

/** Serves a finished build. */
export async function serveApp(folder: string): Promise<App> {
  return { folder, url: await serve(join(folder, 'browser')) };
}
